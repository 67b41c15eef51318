//! The rule that picks a plural form, which a PO file gives as an expression in C.

/// The longest expression that is read, in bytes. It bounds the depth of recursion, and is twice as
/// long as any language needs.
const LONGEST: usize = 1000;

/// An operator on two numbers, which gives `None` where C would fail or wrap.
#[derive(Debug)]
pub(super) struct Operator {
    sign: &'static str,
    /// The higher binds tighter.
    precedence: u8,
    apply: fn(usize, usize) -> Option<usize>,
}

/// The operators. A sign stands before any shorter one that it starts with.
const OPERATORS: &[Operator] = &[
    operator("||", 1, |a, b| Some((a != 0 || b != 0).into())),
    operator("&&", 2, |a, b| Some((a != 0 && b != 0).into())),
    operator("==", 3, |a, b| Some((a == b).into())),
    operator("!=", 3, |a, b| Some((a != b).into())),
    operator("<=", 4, |a, b| Some((a <= b).into())),
    operator(">=", 4, |a, b| Some((a >= b).into())),
    operator("<", 4, |a, b| Some((a < b).into())),
    operator(">", 4, |a, b| Some((a > b).into())),
    operator("+", 5, usize::checked_add),
    operator("-", 5, usize::checked_sub),
    operator("*", 6, usize::checked_mul),
    operator("/", 6, usize::checked_div),
    operator("%", 6, usize::checked_rem),
];

const fn operator(
    sign: &'static str,
    precedence: u8,
    apply: fn(usize, usize) -> Option<usize>,
) -> Operator {
    Operator {
        sign,
        precedence,
        apply,
    }
}

/// An expression such as `n != 1`.
#[derive(Debug)]
pub(super) enum PluralRule {
    Count,
    Number(usize),
    Not(Box<Self>),
    Binary(&'static Operator, Box<[Self; 2]>),
    /// A condition, and the values if it holds and if it does not.
    Choice(Box<[Self; 3]>),
}

impl PluralRule {
    /// Returns `None` if `text` is no expression.
    pub(super) fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let mut parser = Parser { rest: text.trim() };
        let rule = parser.choice()?;
        parser.rest.is_empty().then_some(rule)
    }

    /// Returns the index of the form for `count` things.
    pub(super) fn form_for(&self, count: usize) -> Option<usize> {
        match self {
            Self::Count => Some(count),
            Self::Number(number) => Some(*number),
            Self::Not(operand) => Some((operand.form_for(count)? == 0).into()),
            Self::Binary(operator, operands) => {
                let [left, right] = &**operands;
                (operator.apply)(left.form_for(count)?, right.form_for(count)?)
            }
            Self::Choice(parts) => {
                let [condition, then, otherwise] = &**parts;
                match condition.form_for(count)? {
                    0 => otherwise.form_for(count),
                    _ => then.form_for(count),
                }
            }
        }
    }
}

struct Parser<'a> {
    /// What is left to read. It never starts with a space.
    rest: &'a str,
}

impl Parser<'_> {
    /// Reads `token` if that comes next.
    fn take(&mut self, token: &str) -> Option<()> {
        self.rest = self.rest.strip_prefix(token)?.trim_start();
        Some(())
    }

    fn choice(&mut self) -> Option<PluralRule> {
        let condition = self.binary(0)?;
        if self.take("?").is_none() {
            return Some(condition);
        }
        let then = self.choice()?;
        self.take(":")?;
        let otherwise = self.choice()?;
        Some(PluralRule::Choice(Box::new([condition, then, otherwise])))
    }

    /// Reads operands that are joined by operators of more than `precedence`.
    fn binary(&mut self, precedence: u8) -> Option<PluralRule> {
        let mut left = self.operand()?;
        while let Some(operator) = OPERATORS
            .iter()
            .find(|next| self.rest.starts_with(next.sign))
            && operator.precedence > precedence
        {
            self.take(operator.sign)?;
            let right = self.binary(operator.precedence)?;
            left = PluralRule::Binary(operator, Box::new([left, right]));
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<PluralRule> {
        if self.take("n").is_some() {
            return Some(PluralRule::Count);
        }
        if self.take("!").is_some() {
            return Some(PluralRule::Not(Box::new(self.operand()?)));
        }
        if self.take("(").is_some() {
            let inner = self.choice()?;
            self.take(")")?;
            return Some(inner);
        }
        let digits = self
            .rest
            .split(|digit: char| !digit.is_ascii_digit())
            .next()?;
        self.take(digits)?;
        digits.parse().ok().map(PluralRule::Number)
    }
}
