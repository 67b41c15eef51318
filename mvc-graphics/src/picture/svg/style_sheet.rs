//! Finding which declarations of a file's style sheets apply to an element, and what that costs.

use std::cell::Cell;

use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, Declaration, Element, PseudoClass};

use super::too_complex;
use crate::picture::PictureError;

/// The most steps that the matching of all selectors may take. One selector alone can take a
/// number that grows exponentially with its length.
const MOST_STEPS: u64 = 20_000_000;
/// A rule is copied for each selector in its list, so a sheet can grow as the square of its length.
const MOST_DECLARATIONS: usize = 2_000_000;

/// The rules of all of a file's `style` elements.
pub(super) struct StyleSheet<'a> {
    sheet: simplecss::StyleSheet<'a>,
    steps: Cell<u64>,
}

impl<'a> StyleSheet<'a> {
    pub fn of(document: &'a Document<'_>) -> Result<Self, PictureError> {
        let mut sheet = simplecss::StyleSheet::new();
        let mut declarations = 0;
        let styles = document
            .descendants()
            .filter(|node| node.has_tag_name("style"));
        for text in styles.filter_map(|style| style.text()) {
            for rule in text.split('}') {
                let (selectors, body) = rule.split_once('{').unwrap_or_default();
                declarations += selectors.split(',').count() * body.split(';').count();
            }
            // Each further sheet has all the rules sorted again.
            declarations += sheet.rules.len();
            if declarations > MOST_DECLARATIONS {
                return Err(too_many_rules());
            }
            sheet.parse_more(text);
        }
        Ok(Self {
            sheet,
            steps: Cell::new(0),
        })
    }

    /// Returns how many steps matching has taken so far.
    pub fn steps(&self) -> u64 {
        self.steps.get()
    }

    pub fn declarations_for(
        &self,
        node: Node<'_, '_>,
    ) -> Result<Vec<Declaration<'a>>, PictureError> {
        let steps = &self.steps;
        let element = CountingElement { node, steps };
        let mut declarations = Vec::new();
        for rule in &self.sheet.rules {
            if element.take_step() && rule.selector.matches(&element) {
                steps.update(|count| count + rule.declarations.len() as u64);
                declarations.extend(&rule.declarations);
            }
        }
        if self.steps() > MOST_STEPS {
            return Err(too_many_rules());
        }
        Ok(declarations)
    }
}

fn too_many_rules() -> PictureError {
    too_complex("its style sheet would take too long to apply")
}

/// An element that counts the steps of a match, and has no relatives once there have been too many.
#[derive(Clone, Copy)]
struct CountingElement<'a, 'input> {
    node: Node<'a, 'input>,
    steps: &'a Cell<u64>,
}

impl CountingElement<'_, '_> {
    fn take_step(&self) -> bool {
        self.steps.update(|count| count + 1);
        self.steps.get() <= MOST_STEPS
    }
}

impl Element for CountingElement<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        let node = self.node.parent_element()?;
        self.take_step().then_some(Self { node, ..*self })
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        let node = self.node.prev_sibling_element()?;
        self.take_step().then_some(Self { node, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        let value = self.node.attribute(name);
        value.is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.prev_sibling_element().is_none()
    }
}
