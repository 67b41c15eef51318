//! The ledger as a CSV file. Its numbers never depend on the locale.

use std::error::Error;
use std::fmt::Write;

use csv::{ReaderBuilder, StringRecord, Trim};
use smalltalk_mvc::language::Locale;

use super::entry::{Category, Entry, Ledger, Money, parse_payee};

/// A spreadsheet takes a text that starts with one of these for a formula, unless an apostrophe
/// comes first.
const FORMULA_SIGNS: [char; 5] = ['=', '+', '-', '@', '\''];

/// Returns the text of the file.
pub fn write(ledger: &Ledger) -> Result<String, std::fmt::Error> {
    let mut text = String::from("date,payee,category,amount\n");
    for entry in ledger {
        let mut payee = entry.payee.replace('"', "\"\"");
        if payee.starts_with(FORMULA_SIGNS) {
            payee.insert(0, '\'');
        }
        let amount = Locale::default().format_fixed(entry.amount.0, 2);
        writeln!(
            text,
            "{},\"{payee}\",{},{amount}",
            entry.date, entry.category
        )?;
    }
    Ok(text)
}

/// Reads the text of a whole file.
pub fn read(text: &str) -> Result<Ledger, String> {
    entries(text).collect()
}

/// Reads one entry at a time. An error says which line is bad, and why.
pub fn entries(text: &str) -> impl Iterator<Item = Result<Entry, String>> {
    // Where the comma is the decimal sign, a spreadsheet puts semicolons between the fields.
    let delimiter = text.bytes().find(|byte| b",;\t".contains(byte));
    let reader = ReaderBuilder::new()
        .delimiter(delimiter.unwrap_or(b','))
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All)
        .from_reader(text.as_bytes());
    // Reading a `str` with flexible lengths cannot fail.
    let records = reader.into_records().flatten();
    records.filter(is_entry).map(|record| {
        let line = record.position().map_or(0, csv::Position::line);
        parse(&record).map_err(|problem| format!("Line {line}: {problem}"))
    })
}

/// Returns false for the header, and for an empty row.
fn is_entry(record: &StringRecord) -> bool {
    !record.as_slice().is_empty() && !record[0].eq_ignore_ascii_case("date")
}

fn parse(record: &StringRecord) -> Result<Entry, Box<dyn Error>> {
    let mut fields = Vec::from_iter(record);
    // Some programs end each line with a separator.
    fields.pop_if(|last| last.is_empty());
    let [date, payee, category, amount] = fields[..] else {
        return Err("A line has four fields".into());
    };
    let category = Category::ALL
        .into_iter()
        .find(|known| known.to_string().eq_ignore_ascii_case(category))
        .ok_or("A category is Food, Home, Travel or Fun")?;
    let payee = match payee.strip_prefix('\'') {
        Some(rest) if rest.starts_with(FORMULA_SIGNS) => rest,
        _ => payee,
    };
    Ok(Entry {
        date: date
            .trim()
            .parse()
            .or(Err("Write a real date, like 2030-03-27"))?,
        payee: parse_payee(payee)?,
        category,
        amount: Money(Locale::default().parse_fixed(amount, 2)?),
    })
}
