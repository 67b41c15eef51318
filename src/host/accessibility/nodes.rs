//! Translates one description, without its parts, into one of AccessKit's nodes.

use accesskit::{Action, Invalid, Live, Node, Rect, Role as NativeRole};
use mvc_core::{Description, Role};

pub(super) fn node_for(description: &Description) -> Node {
    let mut node = Node::new(role_of(description));
    set_texts(&mut node, description);
    set_bounds(&mut node, description);
    set_states(&mut node, description);
    set_numbers(&mut node, description);
    if !description.is_disabled {
        add_actions(&mut node, description);
    }
    node
}

/// Whether its value is given as lines of text, which AccessKit does only for these roles.
pub(super) fn has_lines(description: &Description) -> bool {
    matches!(
        description.role,
        Role::Field | Role::PasswordField | Role::Text
    )
}

/// Returns a drop-down's value as its selected child. AT-SPI has no other place for it.
pub(super) fn node_for_choice(drop_down: &Description) -> Node {
    let mut node = Node::new(NativeRole::MenuListOption);
    node.set_label(&*drop_down.value);
    node.set_selected(true);
    set_bounds(&mut node, drop_down);
    node
}

fn set_bounds(node: &mut Node, description: &Description) {
    if let Some(area) = description.area {
        node.set_bounds(Rect::new(area.left, area.top, area.right, area.bottom));
    }
}

/// Sets the name, the value and the help.
fn set_texts(node: &mut Node, description: &Description) {
    if description.role == Role::Label {
        // AccessKit takes a label's name from its value.
        node.set_value(joined(&description.name, " ", &description.value));
    } else {
        if !description.name.is_empty() {
            node.set_label(&*description.name);
        }
        if !description.value.is_empty() && !has_lines(description) {
            node.set_value(&*description.value);
        }
    }

    // AT-SPI has no value that is a string, so a value with no other place goes before the help.
    let is_at_spi = cfg!(all(unix, not(target_vendor = "apple")));
    let has_place_for_value = !is_at_spi
        || has_lines(description)
        || matches!(description.role, Role::Label | Role::DropDown);
    let unplaced_value = if has_place_for_value {
        ""
    } else {
        &description.value
    };
    let help = joined(unplaced_value, "\n", &description.help);
    if !help.is_empty() {
        node.set_description(help);
    }
}

/// Joins two texts, with the separator only if neither is empty.
fn joined(first: &str, separator: &str, second: &str) -> String {
    if first.is_empty() || second.is_empty() {
        [first, second].concat()
    } else {
        [first, second].join(separator)
    }
}

fn set_states(node: &mut Node, description: &Description) {
    if let Some(is_checked) = description.is_checked {
        node.set_toggled(is_checked.into());
    }
    if let Some(is_selected) = description.is_selected {
        node.set_selected(is_selected);
    }
    if let Some(is_expanded) = description.is_expanded {
        node.set_expanded(is_expanded);
    }
    if description.is_disabled {
        node.set_disabled();
    }
    if description.is_read_only {
        node.set_read_only();
    }
    if description.is_invalid {
        node.set_invalid(Invalid::True);
    }
    match description.role {
        Role::Status => node.set_live(Live::Polite),
        Role::Alert => node.set_live(Live::Assertive),
        // It would inherit that from a toast, whose message a reader would then mix with "Dismiss".
        Role::Button => node.set_live(Live::Off),
        _ => {}
    }
}

fn set_numbers(node: &mut Node, description: &Description) {
    if let Some(level) = description.level {
        node.set_numeric_value(level.value);
        node.set_min_numeric_value(level.least);
        node.set_max_numeric_value(level.greatest);
    }
    if let Some((index, _)) = description.position {
        node.set_position_in_set(index);
    }
    // Our items each say how many there are, and AccessKit asks their container.
    if let Some((_, count)) = description.parts.iter().find_map(|part| part.position) {
        node.set_size_of_set(count);
    }
    if let Some(depth) = description.depth {
        node.set_level(depth);
    }
}

/// Offers the actions that a reader may ask for.
fn add_actions(node: &mut Node, description: &Description) {
    let is_item = description.item.is_some();
    let is_button = matches!(
        description.role,
        Role::Button | Role::CheckBox | Role::RadioButton | Role::DropDown | Role::Link
    );
    let is_adjustable = description.level.is_some() && description.is_focusable;
    let has_caret = description.text_selection.is_some();
    let is_editable = has_caret && !description.is_read_only;
    let has_menu = matches!(
        description.role,
        Role::Text | Role::Field | Role::List | Role::Table | Role::Tree
    );

    let actions = [
        (Action::Click, is_button || is_item),
        (Action::Focus, description.is_focusable || is_item),
        (Action::Increment, is_adjustable),
        (Action::Decrement, is_adjustable),
        (Action::SetValue, is_adjustable || is_editable),
        (Action::SetTextSelection, has_caret),
        (Action::Expand, description.is_expanded == Some(false)),
        (Action::Collapse, description.is_expanded == Some(true)),
        (Action::ShowContextMenu, has_menu),
    ];
    for (action, is_offered) in actions {
        if is_offered {
            node.add_action(action);
        }
    }
}

fn role_of(description: &Description) -> NativeRole {
    match description.role {
        Role::Window => NativeRole::Window,
        Role::Dialog => NativeRole::Dialog,
        Role::Label => NativeRole::Label,
        Role::Icon if description.name.is_empty() => NativeRole::GenericContainer,
        Role::Image | Role::Icon => NativeRole::Image,
        Role::ToolBar => NativeRole::Toolbar,
        Role::Status => NativeRole::Status,
        Role::Alert => NativeRole::Alert,
        Role::Button => NativeRole::Button,
        Role::Link => NativeRole::Link,
        Role::Heading => NativeRole::Heading,
        Role::CheckBox => NativeRole::CheckBox,
        Role::RadioGroup => NativeRole::RadioGroup,
        Role::RadioButton => NativeRole::RadioButton,
        Role::DropDown => NativeRole::ComboBox,
        Role::Slider => NativeRole::Slider,
        Role::ProgressBar => NativeRole::ProgressIndicator,
        Role::TabList => NativeRole::TabList,
        Role::Tab => NativeRole::Tab,
        Role::Splitter => NativeRole::Splitter,
        Role::ScrollArea => NativeRole::ScrollView,
        Role::Field if description.level.is_some() => NativeRole::SpinButton,
        Role::Field if description.is_expanded.is_some() => NativeRole::EditableComboBox,
        Role::Field => NativeRole::TextInput,
        Role::PasswordField => NativeRole::PasswordInput,
        Role::Text => NativeRole::MultilineTextInput,
        Role::List => NativeRole::ListBox,
        Role::ListItem => NativeRole::ListBoxOption,
        Role::Table => NativeRole::Grid,
        Role::Tree => NativeRole::Tree,
        Role::Row if description.depth.is_some() => NativeRole::TreeItem,
        Role::Row => NativeRole::Row,
        Role::ColumnHeader => NativeRole::ColumnHeader,
        Role::Cell => NativeRole::GridCell,
        Role::MenuBar => NativeRole::MenuBar,
        Role::Menu => NativeRole::Menu,
        Role::MenuItem if description.is_checked.is_some() => NativeRole::MenuItemCheckBox,
        Role::MenuItem => NativeRole::MenuItem,
        _ if description.name.is_empty() && !description.is_focusable => {
            NativeRole::GenericContainer
        }
        _ => NativeRole::Group,
    }
}
