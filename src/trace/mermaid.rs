use std::collections::HashMap;

use super::{Trace, parties_in};

impl Trace {
    /// The text of a Mermaid sequence diagram.
    pub fn to_mermaid(&self) -> String {
        let parties = parties_in(self.messages(), |_| ());
        let numbers: HashMap<_, _> = parties.iter().map(|party| &party.name).zip(1..).collect();
        let heads = parties.iter().map(|it| {
            format!(
                "    participant p{} as {}\n",
                numbers[&it.name],
                as_text(&it.name)
            )
        });
        let arrows = self.messages().iter().map(|it| {
            format!(
                "    p{}->>p{}: {}\n",
                numbers[&it.sender.name],
                numbers[&it.receiver.name],
                as_text(&it.label())
            )
        });
        ["sequenceDiagram\n".to_owned()]
            .into_iter()
            .chain(heads)
            .chain(arrows)
            .collect()
    }
}

/// Names of types and aspects are the program's, and must not be read as Mermaid's syntax or as
/// HTML.
fn as_text(text: &str) -> String {
    let is_plain = |it: char| it.is_alphanumeric() || matches!(it, ' ' | '_' | '(' | ')');
    text.chars()
        .map(|it| {
            if is_plain(it) {
                it.to_string()
            } else {
                format!("#{};", u32::from(it))
            }
        })
        .collect()
}
