//! Formulas: numbers, cells, `+ - * /`, brackets and `sum(A0:B9)`.

pub const COLUMNS: usize = 26;
pub const ROWS: usize = 100;
/// This bounds the depth to which reading and working out a formula recurse.
const LONGEST: usize = 500;

/// A column and a row.
pub type Address = (usize, usize);

#[derive(Debug)]
pub enum Formula {
    Number(f64),
    /// One cell is a sum of one.
    Sum(Vec<Address>),
    Operation(Box<Formula>, char, Box<Formula>),
}

impl Formula {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.len() > LONGEST {
            return Err(format!("A formula has at most {LONGEST} characters."));
        }
        let mut reader = Reader(text);
        let formula = reader.terms()?;
        if reader.0.trim().is_empty() {
            Ok(formula)
        } else {
            Err(reader.expected("an operator"))
        }
    }

    pub fn inputs(&self) -> Vec<Address> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Sum(cells) => cells.clone(),
            Self::Operation(left, _, right) => [left.inputs(), right.inputs()].concat(),
        }
    }

    pub fn value(&self, of: &impl Fn(Address) -> f64) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Sum(cells) => cells.iter().map(|&cell| of(cell)).sum(),
            Self::Operation(left, '+', right) => left.value(of) + right.value(of),
            Self::Operation(left, '-', right) => left.value(of) - right.value(of),
            Self::Operation(left, '*', right) => left.value(of) * right.value(of),
            Self::Operation(left, _, right) => left.value(of) / right.value(of),
        }
    }
}

/// The text that is still to be read.
struct Reader<'a>(&'a str);

type Read = Result<Formula, String>;

impl<'a> Reader<'a> {
    fn terms(&mut self) -> Read {
        self.chain("+-", |reader| reader.chain("*/", Self::factor))
    }

    fn chain(&mut self, operators: &str, operand: fn(&mut Self) -> Read) -> Read {
        let mut formula = operand(self)?;
        while let Some(operator) = self.one_of(operators) {
            formula = Formula::Operation(formula.into(), operator, operand(self)?.into());
        }
        Ok(formula)
    }

    fn factor(&mut self) -> Read {
        match self.one_of("-(") {
            Some('-') => Ok(Formula::Operation(
                Formula::Number(0.0).into(),
                '-',
                self.factor()?.into(),
            )),
            Some(_) => self
                .terms()
                .and_then(|inner| self.pass(")").map(|()| inner)),
            None => match self.word() {
                word if word.eq_ignore_ascii_case("sum") => self.range().map(Formula::Sum),
                "" => Err(self.expected("a number or a cell")),
                word => word
                    .parse()
                    .map(Formula::Number)
                    .or_else(|_| Ok(Formula::Sum(vec![address(word)?]))),
            },
        }
    }

    fn range(&mut self) -> Result<Vec<Address>, String> {
        let from = self.pass("(").and_then(|()| address(self.word()))?;
        let to = self.pass(":").and_then(|()| address(self.word()))?;
        self.pass(")")?;
        let between = |a: usize, b: usize| a.min(b)..=a.max(b);
        Ok(between(from.0, to.0)
            .flat_map(|column| between(from.1, to.1).map(move |row| (column, row)))
            .collect())
    }

    fn word(&mut self) -> &'a str {
        let text = self.0.trim_start();
        self.0 = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
        &text[..text.len() - self.0.len()]
    }

    fn one_of(&mut self, signs: &str) -> Option<char> {
        let mut rest = self.0.trim_start().chars();
        rest.next()
            .filter(|&sign| signs.contains(sign))
            .inspect(|_| self.0 = rest.as_str())
    }

    fn pass(&mut self, sign: &str) -> Result<(), String> {
        self.one_of(sign)
            .map(drop)
            .ok_or_else(|| self.expected(&format!("“{sign}”")))
    }

    fn expected(&self, what: &str) -> String {
        match self.0.trim() {
            "" => format!("The formula needs {what} at its end."),
            rest => format!("The formula needs {what} before “{rest}”."),
        }
    }
}

fn address(word: &str) -> Result<Address, String> {
    let column = word
        .bytes()
        .next()
        .filter(u8::is_ascii_alphabetic)
        .map(|it| it.to_ascii_uppercase() - b'A');
    let row = word
        .get(1..)
        .and_then(|digits| digits.parse().ok())
        .filter(|&row| row < ROWS);
    column
        .map(usize::from)
        .zip(row)
        .ok_or_else(|| format!("There is no cell “{word}”. They go from A0 to Z99."))
}
