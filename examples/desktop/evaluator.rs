//! Just enough of a language to try *do it* and *print it*.

use smalltalk_mvc::Ui;
use smalltalk_mvc::tools::Transcript;

/// `Transcript show: 'text'`, or arithmetic from left to right, as Smalltalk does it.
pub fn evaluate(ui: &Ui, source: &str) -> Result<String, String> {
    let source = source.trim().trim_end_matches('.');
    if let Some(argument) = source.strip_prefix("Transcript show:").map(str::trim) {
        let quoted = argument
            .strip_prefix('\'')
            .and_then(|rest| rest.strip_suffix('\''));
        Transcript::of(ui)
            .show_line(quoted.map_or_else(|| arithmetic(argument), |text| Ok(text.into()))?);
        return Ok("a TextCollector".into());
    }
    arithmetic(source)
}

fn arithmetic(source: &str) -> Result<String, String> {
    let mut terms = source.split_inclusive(['+', '-', '*', '/']);
    let (mut total, mut operator) = (0.0, Some('+'));
    while let Some(present) = operator {
        let term = terms.next().ok_or("Argument expected")?;
        let digits = term.trim_end_matches(['+', '-', '*', '/']);
        let number: f64 = digits.trim().parse().map_err(|_| "Number expected")?;
        total = match present {
            '+' => total + number,
            '-' => total - number,
            '*' => total * number,
            _ if number == 0.0 => return Err("Division by zero".into()),
            _ => total / number,
        };
        operator = term[digits.len()..].chars().next();
    }
    Ok(total.to_string())
}
