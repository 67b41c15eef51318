//! The model. A change recalculates only the cells that depend on it.

use std::collections::HashMap;

use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{DfsPostOrder, Walker};

use super::address::Address;
use super::formula::Formula;

#[derive(Debug)]
struct Cell {
    /// What the user typed.
    source: String,
    formula: Option<Formula>,
    /// The number, or the formula's result. A word counts as 0.
    value: f64,
}

impl Cell {
    fn parse(source: &str) -> Result<Self, String> {
        let formula = match source.strip_prefix('=') {
            Some(text) => Some(Formula::parse(text)?),
            None => None,
        };
        let value = match source.trim().parse::<f64>() {
            Ok(number) if number.is_finite() => number,
            _ => 0.0,
        };
        Ok(Self {
            source: source.into(),
            formula,
            value,
        })
    }

    /// Returns the cells that this one's formula refers to.
    fn inputs(&self) -> Vec<Address> {
        match &self.formula {
            Some(formula) => formula.inputs(),
            None => Vec::new(),
        }
    }
}

/// The cells that have been filled in, and which depend on which.
#[derive(Debug, Default)]
pub struct Sheet {
    cells: HashMap<Address, Cell>,
    /// It has an edge from each cell to those whose formulas refer to it.
    readers: DiGraphMap<Address, ()>,
}

impl Sheet {
    /// Returns what the user typed in a cell.
    pub fn source(&self, address: Address) -> &str {
        self.cells.get(&address).map_or("", |cell| &cell.source)
    }

    /// Returns what a cell shows: a formula's result, or else what was typed.
    pub fn shown(&self, address: Address) -> String {
        let Some(cell) = self.cells.get(&address) else {
            return String::new();
        };
        if cell.formula.is_none() {
            cell.source.clone()
        } else if cell.value.is_finite() {
            // Adding zero turns -0 into 0.
            (cell.value + 0.0).to_string()
        } else {
            "#error".into()
        }
    }

    /// Replaces a cell, and recalculates what depends on it. Refuses a bad formula or a cycle.
    pub fn enter(&mut self, address: Address, source: &str) -> Result<(), String> {
        let cell = Cell::parse(source)?;
        let inputs = cell.inputs();
        // This cell and all that depend on it, each before its inputs.
        let search = DfsPostOrder::new(&self.readers, address);
        let affected: Vec<_> = search.iter(&self.readers).collect();
        if inputs.iter().any(|input| affected.contains(input)) {
            return Err("That formula would depend on itself.".into());
        }

        if let Some(old_cell) = self.cells.insert(address, cell) {
            for input in old_cell.inputs() {
                self.readers.remove_edge(input, address);
            }
        }
        for input in inputs {
            self.readers.add_edge(input, address, ());
        }

        for address in affected.into_iter().rev() {
            self.recalculate(address);
        }
        Ok(())
    }

    fn recalculate(&mut self, address: Address) {
        let Some(formula) = &self.cells[&address].formula else {
            return;
        };
        let value_of = |input| self.cells.get(&input).map_or(0.0, |cell| cell.value);
        let value = formula.value(&value_of);
        if let Some(cell) = self.cells.get_mut(&address) {
            cell.value = value;
        }
    }
}
