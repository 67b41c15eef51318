//! Reading the entries of a gettext PO file.

/// Why a PO file could not be read. It is for the translator, and so is itself in English.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {problem}")]
#[non_exhaustive]
pub struct PoError {
    /// Where the problem is, or where its entry starts. The first line is 1.
    pub line: usize,
    problem: String,
}

impl PoError {
    pub(super) fn new(line: usize, problem: impl Into<String>) -> Self {
        Self {
            line,
            problem: problem.into(),
        }
    }
}

/// A phrase and its translation.
pub(super) struct Entry {
    pub line: usize,
    /// Whether it is marked as a guess that no translator has checked.
    pub is_fuzzy: bool,
    pub context: Option<String>,
    pub english: String,
    pub english_plural: Option<String>,
    /// The one translation, or one for each plural form.
    pub forms: Vec<String>,
}

/// A keyword and its text, which can go on over several lines.
struct Field<'a> {
    line: usize,
    is_fuzzy: bool,
    keyword: &'a str,
    text: String,
}

/// Returns all the entries in `text`, apart from those that are commented out.
pub(super) fn entries(text: &str) -> Result<Vec<Entry>, PoError> {
    let mut fields = fields(text)?.into_iter().peekable();
    let mut entries = Vec::new();
    while let Some(&Field { line, is_fuzzy, .. }) = fields.peek() {
        let mut take = |keyword: &str| {
            let field = fields.next_if(|field| field.keyword == keyword)?;
            Some(field.text)
        };
        let context = take("msgctxt");
        let english = take("msgid").ok_or_else(|| PoError::new(line, "expected msgid"))?;
        let english_plural = take("msgid_plural");

        let mut forms = Vec::new();
        if english_plural.is_some() {
            while let Some(form) = take(&format!("msgstr[{}]", forms.len())) {
                forms.push(form);
            }
        } else {
            forms.extend(take("msgstr"));
        }
        if forms.is_empty() {
            let wanted = if english_plural.is_some() {
                "msgstr[0]"
            } else {
                "msgstr"
            };
            return Err(PoError::new(line, format!("this entry has no {wanted}")));
        }
        entries.push(Entry {
            line,
            is_fuzzy,
            context,
            english,
            english_plural,
            forms,
        });
    }
    Ok(entries)
}

fn fields(text: &str) -> Result<Vec<Field<'_>>, PoError> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let mut fields: Vec<Field<'_>> = Vec::new();
    let mut is_fuzzy = false;
    for (line, content) in (1..).zip(text.lines()) {
        let content = content.trim();
        if let Some(flags) = content.strip_prefix("#,") {
            is_fuzzy |= flags.split(',').any(|flag| flag.trim() == "fuzzy");
        } else if content.starts_with("#~") {
            // An entry that is commented out takes its flags with it.
            is_fuzzy = false;
        } else if !content.is_empty() && !content.starts_with('#') {
            let (keyword, quoted) = content.split_at(content.find('"').unwrap_or(0));
            let text = unquoted(quoted).map_err(|problem| PoError::new(line, problem))?;
            match fields.last_mut() {
                Some(field) if keyword.is_empty() => field.text.push_str(&text),
                _ => fields.push(Field {
                    line,
                    is_fuzzy: std::mem::take(&mut is_fuzzy),
                    keyword: keyword.trim_end(),
                    text,
                }),
            }
        }
    }
    Ok(fields)
}

/// Returns what is between the quotes, with its escapes undone.
fn unquoted(quoted: &str) -> Result<String, &'static str> {
    let inside = quoted
        .strip_prefix('"')
        .ok_or("expected a text in double quotes")?;
    let mut characters = inside.chars();
    let mut text = String::new();
    while let Some(character) = characters.next() {
        match character {
            '"' if characters.as_str().is_empty() => return Ok(text),
            '"' => return Err("something follows the closing quote: write \\\" for a quote"),
            '\\' => text.push(match characters.next() {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some(itself @ ('"' | '\\')) => itself,
                _ => return Err("an unknown escape: write \\\\ for a backslash"),
            }),
            _ => text.push(character),
        }
    }
    Err("the closing quote is missing")
}
