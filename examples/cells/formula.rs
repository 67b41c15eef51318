//! Formulas: numbers, cells, `+ - * /`, brackets and `sum(A0:B9)`.

use super::address::Address;

/// The longest formula. It bounds the depth to which parsing and evaluation recurse.
const MAX_LENGTH: usize = 500;

/// A parsed formula.
#[derive(Debug)]
pub enum Formula {
    Number(f64),
    /// The sum of some cells. A reference to one cell is a sum of one.
    Sum(Vec<Address>),
    Operation {
        left: Box<Formula>,
        operator: char,
        right: Box<Formula>,
    },
}

impl Formula {
    /// Parses the text after the `=`. An error is a message for the user.
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.len() > MAX_LENGTH {
            return Err(format!("A formula has at most {MAX_LENGTH} characters."));
        }
        let mut parser = Parser { rest: text };
        let formula = parser.expression()?;
        if parser.rest.trim().is_empty() {
            Ok(formula)
        } else {
            Err(parser.expected("an operator"))
        }
    }

    fn operation(left: Self, operator: char, right: Self) -> Self {
        Self::Operation {
            left: Box::new(left),
            operator,
            right: Box::new(right),
        }
    }

    /// Returns the cells that the formula refers to.
    pub fn inputs(&self) -> Vec<Address> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Sum(cells) => cells.clone(),
            Self::Operation { left, right, .. } => [left.inputs(), right.inputs()].concat(),
        }
    }

    /// Evaluates the formula. `value_of` gives the value of each cell that it refers to.
    pub fn value(&self, value_of: &impl Fn(Address) -> f64) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Sum(cells) => cells.iter().map(|&cell| value_of(cell)).sum(),
            Self::Operation {
                left,
                operator,
                right,
            } => {
                let left = left.value(value_of);
                let right = right.value(value_of);
                match operator {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    _ => left / right,
                }
            }
        }
    }
}

/// A recursive-descent parser.
struct Parser<'a> {
    /// The text that is still to be read.
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// Reads terms joined by `+` and `-`.
    fn expression(&mut self) -> Result<Formula, String> {
        let mut formula = self.term()?;
        while let Some(operator) = self.take_one_of("+-") {
            formula = Formula::operation(formula, operator, self.term()?);
        }
        Ok(formula)
    }

    /// Reads factors joined by `*` and `/`.
    fn term(&mut self) -> Result<Formula, String> {
        let mut formula = self.factor()?;
        while let Some(operator) = self.take_one_of("*/") {
            formula = Formula::operation(formula, operator, self.factor()?);
        }
        Ok(formula)
    }

    /// Reads a negation, an expression in brackets, a sum, a number or a cell.
    fn factor(&mut self) -> Result<Formula, String> {
        if self.take_one_of("-").is_some() {
            let negated = self.factor()?;
            return Ok(Formula::operation(Formula::Number(0.0), '-', negated));
        }
        if self.take_one_of("(").is_some() {
            let inner = self.expression()?;
            self.require(")")?;
            return Ok(inner);
        }

        let word = self.take_word();
        if word.is_empty() {
            Err(self.expected("a number or a cell"))
        } else if word.eq_ignore_ascii_case("sum") {
            Ok(Formula::Sum(self.range()?))
        } else if let Ok(number) = word.parse() {
            Ok(Formula::Number(number))
        } else {
            Ok(Formula::Sum(vec![Address::parse(word)?]))
        }
    }

    /// Reads a range such as `(A0:B9)`, and returns its cells.
    fn range(&mut self) -> Result<Vec<Address>, String> {
        self.require("(")?;
        let from = Address::parse(self.take_word())?;
        self.require(":")?;
        let to = Address::parse(self.take_word())?;
        self.require(")")?;
        Ok(from.range_to(to))
    }

    /// Takes a run of letters, digits and dots, which may be empty.
    fn take_word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        self.rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
        &text[..text.len() - self.rest.len()]
    }

    /// Takes the next character if it is one of `signs`.
    fn take_one_of(&mut self, signs: &str) -> Option<char> {
        let mut characters = self.rest.trim_start().chars();
        let next = characters.next()?;
        if !signs.contains(next) {
            return None;
        }
        self.rest = characters.as_str();
        Some(next)
    }

    /// Takes `sign`, which must come next.
    fn require(&mut self, sign: &str) -> Result<(), String> {
        match self.take_one_of(sign) {
            Some(_) => Ok(()),
            None => Err(self.expected(&format!("“{sign}”"))),
        }
    }

    /// Returns the message that `what` is missing at this point.
    fn expected(&self, what: &str) -> String {
        match self.rest.trim() {
            "" => format!("The formula needs {what} at its end."),
            rest => format!("The formula needs {what} before “{rest}”."),
        }
    }
}
