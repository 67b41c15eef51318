//! Keeping what password fields hold out of what tools print.

use mvc_core::{Ui, ViewId, ViewRef};

use super::TextView;

const MASK: &str = "(a secret)";
/// A shorter password occurs in any text by chance, so it is masked only where it is a whole quoted
/// string.
const SHORTEST_SOUGHT: usize = 4;

/// The password fields of a program.
#[derive(Clone, Default)]
struct PasswordFields(Vec<ViewId<TextView>>);

pub(super) fn register(field: ViewRef<'_, TextView>) {
    let ui = field.ui();
    let PasswordFields(mut fields) = ui.global();
    fields.retain(|&other| !ui.view(other).is_released());
    fields.push(field.id());
    ui.set_global(PasswordFields(fields));
}

/// Secrets.
impl TextView {
    /// Returns `printed` without the text of any password field. This catches the copy that a
    /// program has made of one, in another model or in the message of a panic.
    #[doc(hidden)]
    pub fn mask_passwords(ui: &Ui, mut printed: String) -> String {
        let PasswordFields(fields) = ui.global();
        for field in fields
            .into_iter()
            .map(|id| ui.view(id))
            .filter(|field| !field.is_released())
        {
            let password = field.read(|it| it.text.to_string());
            if password.is_empty() {
                continue;
            }
            let quoted = format!("{password:?}");
            printed = printed.replace(&quoted, MASK);
            if password.chars().count() >= SHORTEST_SOUGHT {
                printed = printed
                    .replace(&quoted[1..quoted.len() - 1], MASK)
                    .replace(&password, MASK);
            }
        }
        printed
    }
}
