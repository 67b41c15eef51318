//! The size of the sheet, and the addresses of its cells.

pub const COLUMNS: usize = 26;
pub const ROWS: usize = 100;

/// Where a cell is. `A0` is column 0, row 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address {
    pub column: usize,
    pub row: usize,
}

impl Address {
    /// Reads a letter and a row number, such as `B7`.
    pub fn parse(word: &str) -> Result<Self, String> {
        if let Some(letter) = word.bytes().next()
            && letter.is_ascii_alphabetic()
            && let Ok(row) = word[1..].parse()
            && row < ROWS
        {
            let column = usize::from(letter.to_ascii_uppercase() - b'A');
            Ok(Self { column, row })
        } else {
            Err(format!(
                "There is no cell “{word}”. They go from A0 to Z99."
            ))
        }
    }

    /// Returns every cell of the rectangle that has `self` and `other` as opposite corners.
    pub fn range_to(self, other: Self) -> Vec<Self> {
        let mut cells = Vec::new();
        for column in self.column.min(other.column)..=self.column.max(other.column) {
            for row in self.row.min(other.row)..=self.row.max(other.row) {
                cells.push(Self { column, row });
            }
        }
        cells
    }
}
