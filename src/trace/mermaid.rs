//! Exports a trace as a Mermaid sequence diagram.

use std::collections::HashMap;

use super::{Trace, parties_in};

impl Trace {
    /// Returns the text of a Mermaid sequence diagram.
    pub fn to_mermaid(&self) -> String {
        let mut lines = vec!["sequenceDiagram\n".to_owned()];

        let mut numbers = HashMap::new();
        let parties = parties_in(self.messages(), |_| ());
        for (number, party) in (1..).zip(parties) {
            numbers.insert(&party.name, number);
            let name = escaped(&party.name);
            lines.push(format!("    participant p{number} as {name}\n"));
        }

        for message in self.messages() {
            let sender = numbers[&message.sender.name];
            let receiver = numbers[&message.receiver.name];
            let label = escaped(&message.label());
            lines.push(format!("    p{sender}->>p{receiver}: {label}\n"));
        }
        lines.concat()
    }
}

/// Replaces punctuation with Mermaid's codes for it. The names of types and aspects are the
/// program's, and must not be read as Mermaid's syntax or as HTML.
fn escaped(text: &str) -> String {
    text.chars().map(escaped_character).collect()
}

fn escaped_character(character: char) -> String {
    if character.is_alphanumeric() || matches!(character, ' ' | '_' | '(' | ')') {
        character.to_string()
    } else {
        format!("#{};", u32::from(character))
    }
}
