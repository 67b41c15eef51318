//! Just enough of a language to try *do it* and *print it*.

use smalltalk_mvc::Ui;
use smalltalk_mvc::tools::Transcript;

const OPERATORS: [char; 4] = ['+', '-', '*', '/'];

/// Evaluates arithmetic, or `Transcript show:` with a string or arithmetic. Returns the result as
/// *print it* shows it.
pub fn evaluate(ui: &Ui, source: &str) -> Result<String, String> {
    let source = source.trim().trim_end_matches('.');
    let Some(argument) = source.strip_prefix("Transcript show:") else {
        return arithmetic(source);
    };

    let argument = argument.trim();
    let line = match string_literal(argument) {
        Some(text) => text.to_string(),
        None => arithmetic(argument)?,
    };
    Transcript::of(ui).show_line(line);
    Ok("a TextCollector".into())
}

/// Returns what is between the quotes, if `source` is in single quotes.
fn string_literal(source: &str) -> Option<&str> {
    source.strip_prefix('\'')?.strip_suffix('\'')
}

/// Evaluates from left to right with no precedence, as Smalltalk does.
fn arithmetic(source: &str) -> Result<String, String> {
    // Each piece is a number and the operator after it, if there is one.
    let mut pieces = source.split_inclusive(OPERATORS);
    let mut total = 0.0;
    let mut next_operator = Some('+');
    while let Some(operator) = next_operator {
        let piece = pieces.next().ok_or("Argument expected")?;
        let digits = piece.trim_end_matches(OPERATORS);
        let number: f64 = digits.trim().parse().map_err(|_| "Number expected")?;
        total = match operator {
            '+' => total + number,
            '-' => total - number,
            '*' => total * number,
            _ if number == 0.0 => return Err("Division by zero".into()),
            _ => total / number,
        };
        next_operator = piece[digits.len()..].chars().next();
    }
    Ok(total.to_string())
}
