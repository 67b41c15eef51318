//! Keeping what password fields hold out of what tools print.

use mvc_core::{Ui, ViewId, ViewRef};

use super::{FieldView, TextView};

const MASK: &str = "(a secret)";
/// In characters. A shorter password occurs in any text by chance, so it is masked only where it is
/// a whole quoted string.
const SHORTEST_SOUGHT: usize = 4;

/// The password fields of a program.
#[derive(Clone, Default)]
struct PasswordFields(Vec<ViewId<TextView>>);

/// Adds `field` to the program's password fields, and forgets those that have been released.
pub(super) fn register(field: ViewRef<'_, TextView>) {
    let ui = field.ui();
    let PasswordFields(mut fields) = ui.global();
    fields.retain(|&other| !ui.view(other).is_released());
    fields.push(field.id());
    ui.set_global(PasswordFields(fields));
}

/// Secrets.
impl FieldView {
    /// Returns `printed` with "(a secret)" in place of the text of any [password](Self::password)
    /// field that exists. Call it on whatever a tool or a log shows of the program's values: it
    /// catches a copy of a password in another model, or in the message of a panic.
    ///
    /// A password of under four characters is found only as a whole string in quotes, as `Debug`
    /// prints it. This reads each password field, so do not call it while one is lent out.
    pub fn mask_passwords(ui: &Ui, mut printed: String) -> String {
        let PasswordFields(fields) = ui.global();
        for id in fields {
            let field = ui.view(id);
            if !field.is_released() {
                let password = field.read(|text| text.paragraph().to_string());
                printed = mask_password(printed, &password);
            }
        }
        printed
    }
}

/// Masks `password` in `printed`, both as it is and as `Debug` would print it.
fn mask_password(printed: String, password: &str) -> String {
    if password.is_empty() {
        return printed;
    }
    let quoted = format!("{password:?}");
    let printed = printed.replace(&quoted, MASK);
    if password.chars().count() < SHORTEST_SOUGHT {
        return printed;
    }
    let escaped = &quoted[1..quoted.len() - 1];
    printed.replace(escaped, MASK).replace(password, MASK)
}
