//! Reads the map that defines a class in Tonel or `FileTree`. It is STON, of which JSON is a part.

use crate::source::SyntaxError;

/// How deep lists and maps may nest. A class's map needs three levels at most.
const DEEPEST: usize = 32;

/// A map, as far as it could be read.
#[derive(Default)]
pub(in crate::source) struct Map {
    /// Each key, with the strings, symbols and words of its value.
    entries: Vec<(String, Vec<String>)>,
    /// Where it ends in the text, or where its fault is.
    pub end: usize,
    pub fault: Option<SyntaxError>,
}

impl Map {
    /// Reads the map at `start` of `text`.
    pub(in crate::source) fn read(text: &str, start: usize) -> Self {
        let mut reader = MapReader {
            length: text.len(),
            rest: &text[start..],
            depth: 0,
        };
        let mut entries = Vec::new();
        let fault = reader.map(&mut entries).err();
        Self {
            entries,
            end: reader.offset(),
            fault,
        }
    }

    /// Returns the items of the list at `key`. A value that is no list is its own one item.
    pub(super) fn list(&self, key: &str) -> &[String] {
        let entry = self.entries.iter().rfind(|(name, _)| name == key);
        entry.map_or(&[], |(_, items)| items)
    }

    /// Returns the value at `key`, or an empty string if there is none.
    pub(in crate::source) fn text(&self, key: &str) -> &str {
        self.list(key).first().map_or("", String::as_str)
    }

    /// Returns the variables that are listed at `keys`. A slot, `'#a => WeakSlot'`, gives its name.
    pub(super) fn variables(&self, keys: [&str; 3]) -> Vec<String> {
        keys.into_iter()
            .flat_map(|key| self.list(key))
            .filter_map(|item| item.trim_start_matches('#').split([' ', '=']).next())
            .filter(|name| !name.is_empty())
            .map(String::from)
            .collect()
    }
}

/// A recursive-descent parser. Each method takes the part that it is named for.
struct MapReader<'a> {
    /// The length of the whole text.
    length: usize,
    rest: &'a str,
    depth: usize,
}

impl MapReader<'_> {
    fn map(&mut self, entries: &mut Vec<(String, Vec<String>)>) -> Result<(), SyntaxError> {
        self.require('{', "An opening brace")?;
        self.items('}', |reader| {
            let key = reader.scalar()?;
            reader.require(':', "A colon")?;
            let mut items = Vec::new();
            reader.value(&mut items)?;
            entries.push((key, items));
            Ok(())
        })
    }

    /// Takes items with commas between them, and then `closer`.
    fn items(
        &mut self,
        closer: char,
        mut item: impl FnMut(&mut Self) -> Result<(), SyntaxError>,
    ) -> Result<(), SyntaxError> {
        if self.depth == DEEPEST {
            return Err(self.expected("A value that is not nested so deep"));
        }
        self.depth += 1;
        if !self.eat(closer) {
            item(self)?;
            while self.eat(',') {
                item(self)?;
            }
            self.require(closer, &format!("A comma or `{closer}`"))?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn value(&mut self, scalars: &mut Vec<String>) -> Result<(), SyntaxError> {
        if self.eat('[') {
            return self.items(']', |reader| reader.value(scalars));
        }
        if self.rest.starts_with('{') {
            return self.map(&mut Vec::new());
        }
        scalars.push(self.scalar()?);
        Ok(())
    }

    /// Takes a string, a symbol, a number or a word such as `nil`.
    fn scalar(&mut self) -> Result<String, SyntaxError> {
        self.eat('#');
        for quote in ['\'', '"'] {
            if self.rest.starts_with(quote) {
                return self.string(quote);
            }
        }
        let is_in_word =
            |character: char| character.is_alphanumeric() || "_-./".contains(character);
        let after = self.rest.trim_start_matches(is_in_word);
        let word = &self.rest[..self.rest.len() - after.len()];
        if word.is_empty() {
            return Err(self.expected("A string or a symbol"));
        }
        self.rest = after;
        Ok(word.into())
    }

    /// Takes a string, in which a backslash escapes the next character.
    fn string(&mut self, quote: char) -> Result<String, SyntaxError> {
        let mut string = String::new();
        let mut characters = self.rest[1..].chars();
        while let Some(character) = characters.next() {
            if character == '\\' {
                string.extend(escaped(&mut characters));
            } else if character != quote {
                string.push(character);
            } else if characters.as_str().starts_with(quote) {
                string.extend(characters.next());
            } else {
                self.rest = characters.as_str();
                return Ok(string);
            }
        }
        Err(self.fault("This string is never closed.".into()))
    }

    /// Skips blanks, and takes `character` if it is next. Returns whether it was.
    fn eat(&mut self, character: char) -> bool {
        self.rest = self.rest.trim_start();
        let Some(after) = self.rest.strip_prefix(character) else {
            return false;
        };
        self.rest = after;
        true
    }

    fn require(&mut self, character: char, description: &str) -> Result<(), SyntaxError> {
        if self.eat(character) {
            Ok(())
        } else {
            Err(self.expected(description))
        }
    }

    fn expected(&self, description: &str) -> SyntaxError {
        self.fault(format!("{description} is expected here."))
    }

    /// Makes an error at the next character.
    fn fault(&self, problem: String) -> SyntaxError {
        let length = self.rest.chars().next().map_or(0, char::len_utf8);
        SyntaxError {
            range: self.offset()..self.offset() + length,
            problem,
        }
    }

    fn offset(&self) -> usize {
        self.length - self.rest.len()
    }
}

/// Takes what follows a backslash, and returns the character that it stands for.
fn escaped(characters: &mut std::str::Chars<'_>) -> Option<char> {
    match characters.next()? {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        'u' => {
            let (digits, after) = characters.as_str().split_at_checked(4)?;
            let code = u32::from_str_radix(digits, 16).ok()?;
            *characters = after.chars();
            char::from_u32(code)
        }
        other => Some(other),
    }
}
