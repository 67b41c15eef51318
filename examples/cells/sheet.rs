//! The model. A change works out again only the cells that depend on it.

use std::collections::{HashMap, HashSet};

use super::formula::{Address, Formula};

#[derive(Debug)]
struct Cell {
    source: String,
    formula: Option<Formula>,
    /// Words count as 0.
    value: f64,
}

impl Cell {
    fn inputs(&self) -> Vec<Address> {
        self.formula
            .as_ref()
            .map(Formula::inputs)
            .unwrap_or_default()
    }
}

#[derive(Debug, Default)]
pub struct Sheet {
    cells: HashMap<Address, Cell>,
    /// For each cell, those whose formulas name it.
    readers: HashMap<Address, HashSet<Address>>,
}

impl Sheet {
    pub fn source(&self, at: Address) -> &str {
        self.cells.get(&at).map_or("", |cell| &cell.source)
    }

    pub fn shown(&self, at: Address) -> String {
        match self.cells.get(&at).filter(|cell| cell.formula.is_some()) {
            Some(cell) if cell.value.is_finite() => (cell.value + 0.0).to_string(),
            Some(_) => "#error".into(),
            None => self.source(at).into(),
        }
    }

    pub fn enter(&mut self, at: Address, source: &str) -> Result<(), String> {
        let formula = source.strip_prefix('=').map(Formula::parse).transpose()?;
        let number = source.trim().parse().ok().filter(|it: &f64| it.is_finite());
        let cell = Cell {
            source: source.into(),
            formula,
            value: number.unwrap_or(0.0),
        };
        let (inputs, affected) = (cell.inputs(), self.affected_by(at));
        if inputs.iter().any(|input| affected.contains(input)) {
            return Err("That formula would depend on itself.".into());
        }
        for input in self.cells.insert(at, cell).iter().flat_map(Cell::inputs) {
            self.readers.entry(input).or_default().remove(&at);
        }
        for input in inputs {
            self.readers.entry(input).or_default().insert(at);
        }
        affected.into_iter().for_each(|cell| self.work_out(cell));
        Ok(())
    }

    /// `start` and all that depend on it, each after its inputs.
    fn affected_by(&self, start: Address) -> Vec<Address> {
        let (mut order, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![(start, false)]);
        while let Some((cell, are_readers_done)) = stack.pop() {
            if are_readers_done {
                order.push(cell);
            } else if seen.insert(cell) {
                stack.push((cell, true));
                stack.extend(
                    self.readers
                        .get(&cell)
                        .into_iter()
                        .flatten()
                        .map(|&reader| (reader, false)),
                );
            }
        }
        order.into_iter().rev().collect()
    }

    fn work_out(&mut self, at: Address) {
        let value_of = |input| self.cells.get(&input).map_or(0.0, |cell| cell.value);
        if let Some(value) = self.cells[&at]
            .formula
            .as_ref()
            .map(|formula| formula.value(&value_of))
        {
            self.cells.entry(at).and_modify(|cell| cell.value = value);
        }
    }
}
