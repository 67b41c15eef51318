//! Translates a window's description into AccessKit's tree, and its requests back for the views.

use std::collections::HashMap;

use accesskit::{
    Action, ActionData, ActionRequest, Affine, Node, NodeId, TextPosition, TextSelection, TreeId,
    TreeInfo, TreeUpdate,
};
use mvc_core::{AccessAction, AccessRequest, Description, Role, ViewId};

use super::nodes::{has_lines, node_for, node_for_choice};
use super::text::{CharacterOffsets, lines_of, text_run};

/// The root's id. It is fixed, though a desktop's root view changes with the project.
const ROOT: NodeId = NodeId(0);

/// What a node stands for. A node keeps its id for as long as it has the same key.
#[derive(PartialEq, Eq, Hash)]
struct NodeKey {
    view: Option<ViewId>,
    /// The view's own number for a part of it, such as a row.
    item: Option<u64>,
    detail: Option<Detail>,
}

/// A piece of a value that has a node of its own.
#[derive(PartialEq, Eq, Hash)]
enum Detail {
    /// A line of a text, by its index.
    Line(usize),
    /// A drop-down's choice. Each is a new node, so that a reader hears that it has changed.
    Choice(String),
}

impl NodeKey {
    fn new(description: &Description, detail: Option<Detail>) -> Self {
        Self {
            view: description.view,
            item: description.item,
            detail,
        }
    }
}

/// What is remembered of the tree that a reader was last sent.
#[derive(Default)]
pub(super) struct Tree {
    ids: HashMap<NodeKey, NodeId>,
    last_id: u64,
    /// The characters of each node that is a line of text.
    lines: HashMap<NodeId, CharacterOffsets>,
}

/// An update that is being put together.
struct PendingUpdate {
    /// The ids of the last tree that have not been used again yet.
    old_ids: HashMap<NodeKey, NodeId>,
    nodes: Vec<(NodeId, Node)>,
    focus: NodeId,
}

impl PendingUpdate {
    fn add_child(&mut self, parent: &mut Node, id: NodeId, child: Node) {
        self.nodes.push((id, child));
        parent.push_child(id);
    }
}

/// Building.
impl Tree {
    /// Returns the whole tree of `window`. What was in the last tree keeps its id.
    pub(super) fn update(&mut self, window: &Description, scale: f64) -> TreeUpdate {
        let mut update = PendingUpdate {
            old_ids: std::mem::take(&mut self.ids),
            nodes: Vec::new(),
            focus: ROOT,
        };
        self.lines.clear();

        let mut root = self.build_node(&mut update, window);
        root.set_transform(Affine::scale(scale));
        update.nodes.push((ROOT, root));

        let info = TreeInfo {
            toolkit_name: Some("smalltalk-mvc".into()),
            ..TreeInfo::new(ROOT)
        };
        TreeUpdate {
            nodes: update.nodes,
            tree: Some(info),
            tree_id: TreeId::ROOT,
            focus: update.focus,
        }
    }

    /// Returns the node for `description`, and adds all the nodes below it to `update`.
    fn build_node(&mut self, update: &mut PendingUpdate, description: &Description) -> Node {
        let mut node = node_for(description);
        if has_lines(description) {
            self.add_lines(update, &mut node, description);
        }

        if needs_choice_node(description) {
            let choice = Detail::Choice(description.value.clone());
            let id = self.id_for(update, NodeKey::new(description, Some(choice)));
            update.add_child(&mut node, id, node_for_choice(description));
        }

        for part in &description.parts {
            let id = self.id_for(update, NodeKey::new(part, None));
            let child = self.build_node(update, part);
            if part.has_focus {
                update.focus = id;
            }
            update.add_child(&mut node, id, child);
        }
        node
    }

    /// Returns the id that `key` had in the last tree, or a new one. If a view gives two parts the
    /// same number, the second gets a new id, so that the tree stays valid.
    fn id_for(&mut self, update: &mut PendingUpdate, key: NodeKey) -> NodeId {
        let id = update.old_ids.remove(&key).unwrap_or_else(|| self.new_id());
        self.ids.entry(key).or_insert(id);
        id
    }

    fn new_id(&mut self) -> NodeId {
        self.last_id += 1;
        NodeId(self.last_id)
    }

    /// Gives `node` a child for each line of its text, and the selection among those.
    fn add_lines(&mut self, update: &mut PendingUpdate, node: &mut Node, text: &Description) {
        let mut anchor = None;
        let mut caret = None;
        let mut line_start = 0;
        for (index, line) in lines_of(&text.value).enumerate() {
            let id = self.id_for(update, NodeKey::new(text, Some(Detail::Line(index))));
            let (run, offsets) = text_run(line, line_start);

            // Each end of the selection is in the last line that starts at or before it.
            if let Some((anchor_offset, caret_offset)) = text.text_selection {
                anchor = position_in(id, &offsets, anchor_offset).or(anchor);
                caret = position_in(id, &offsets, caret_offset).or(caret);
            }

            self.lines.insert(id, offsets);
            update.add_child(node, id, run);
            line_start += line.len();
        }

        if let Some(anchor) = anchor
            && let Some(focus) = caret
        {
            node.set_text_selection(TextSelection { anchor, focus });
        }
    }
}

/// Requests.
impl Tree {
    /// Returns the view that a reader's request is for, and the request in our terms.
    pub(super) fn translate(&self, request: ActionRequest) -> Option<(ViewId, AccessRequest)> {
        let key = self.key_of(request.target_node)?;
        let action = match (request.action, request.data) {
            (Action::Click, _) => AccessAction::Press,
            (Action::Focus, _) => AccessAction::Focus,
            (Action::Increment, _) => AccessAction::Increment,
            (Action::Decrement, _) => AccessAction::Decrement,
            (Action::Expand, _) => AccessAction::Expand,
            (Action::Collapse, _) => AccessAction::Collapse,
            (Action::ShowContextMenu, _) => AccessAction::ShowMenu,
            (Action::SetValue, Some(ActionData::NumericValue(number))) => {
                AccessAction::SetNumber(number)
            }
            (Action::SetValue, Some(ActionData::Value(text))) => AccessAction::SetText(text.into()),
            (_, Some(ActionData::SetTextSelection(selection))) => {
                let anchor = self.offset_of(selection.anchor)?;
                let caret = self.offset_of(selection.focus)?;
                AccessAction::SelectText(anchor, caret)
            }
            _ => return None,
        };
        Some((key.view?, AccessRequest::new(key.item, action)))
    }

    fn key_of(&self, node: NodeId) -> Option<&NodeKey> {
        let (key, _) = self.ids.iter().find(|&(_, &id)| id == node)?;
        Some(key)
    }

    /// Returns how many bytes into its whole text `position` is.
    fn offset_of(&self, position: TextPosition) -> Option<usize> {
        let line = self.lines.get(&position.node)?;
        line.offset_of(position.character_index)
    }
}

/// Whether `description` is a drop-down with a value, and with no part that is selected already.
fn needs_choice_node(description: &Description) -> bool {
    let is_selected = |part: &Description| part.is_selected == Some(true);
    description.role == Role::DropDown
        && !description.value.is_empty()
        && !description.parts.iter().any(is_selected)
}

/// Returns the position of `offset` in a line, or `None` if it is before that line.
fn position_in(line: NodeId, offsets: &CharacterOffsets, offset: usize) -> Option<TextPosition> {
    Some(TextPosition {
        node: line,
        character_index: offsets.index_at(offset)?,
    })
}

#[cfg(test)]
mod tests {
    use accesskit_consumer::{NodeRef, TreeChangeHandler};

    use super::*;
    use crate::prelude::*;
    use crate::testing::Harness;

    struct IgnoreChanges;

    impl TreeChangeHandler for IgnoreChanges {
        fn node_added(&mut self, _: &NodeRef) {}
        fn node_updated(&mut self, _: &NodeRef, _: &NodeRef) {}
        fn focus_moved(&mut self, _: Option<&NodeRef>, _: Option<&NodeRef>) {}
        fn node_removed(&mut self, _: &NodeRef) {}
    }

    /// AccessKit panics on a tree that breaks its rules, and macOS asks for one with no reader
    /// running.
    #[test]
    fn every_tree_of_a_walk_through_the_gallery_is_one_that_accesskit_takes() {
        const STEPS_PER_PAGE: usize = 96;

        let mut app = Harness::open(crate::gallery::open);
        let mut tree = Tree::default();
        let mut consumer =
            accesskit_consumer::Tree::new(tree.update(&app.description(), 1.0), true);
        let keys: [Keystroke; 6] = [
            Key::Tab.into(),
            'é'.into(),
            Key::Down.into(),
            Key::Menu.into(),
            Key::Right.into(),
            Key::Escape.into(),
        ];
        let mut texts_read = 0;
        for step in 0..5 * STEPS_PER_PAGE {
            if (step + 1) % STEPS_PER_PAGE == 0 {
                app.key(Keystroke::new(Key::PageDown, Modifiers::CONTROL));
            } else {
                app.key(keys[step % keys.len()].clone());
            }

            let description = app.description();
            consumer.update_and_process_changes(tree.update(&description, 2.0), &mut IgnoreChanges);
            let focused = description
                .with_all_parts()
                .find(|part| part.has_focus)
                .unwrap();
            let node = consumer.state().focus().unwrap();
            if let Some((_, caret)) = focused.text_selection {
                assert_eq!(node.document_range().text(), focused.value);
                assert_eq!(
                    node.text_selection_focus().unwrap().to_global_usv_index(),
                    focused.value[..caret].chars().count()
                );
                texts_read += 1;
            }
        }
        assert!(texts_read > 20);
    }

    /// Returns what `read` makes of the one node in a window that holds `part`.
    fn read_node<R>(part: Description, read: impl FnOnce(NodeRef<'_>) -> R) -> R {
        let window = Description::new(Role::Window).parts([part]);
        let consumer = accesskit_consumer::Tree::new(Tree::default().update(&window, 1.0), true);
        read(consumer.state().root().children().next().unwrap())
    }

    #[test]
    fn every_kind_of_value_is_put_where_a_reader_looks_for_it() {
        use mvc_core::Role::{DropDown, Field, Image, Label};
        let holding = |role| Description::new(role).name("Size").value("Large");
        let choices = |node: NodeRef<'_>| {
            node.children()
                .map(|child| (child.label(), child.is_selected()))
                .collect::<Vec<_>>()
        };
        assert_eq!(
            read_node(holding(DropDown), choices),
            [(Some("Large".into()), Some(true))]
        );
        assert_eq!(read_node(Description::new(DropDown), choices), []);
        assert_eq!(
            read_node(holding(Field), |node| node.document_range().text()),
            "Large"
        );
        assert_eq!(
            read_node(holding(Label), |node| node.value()).unwrap(),
            "Size Large"
        );
        assert_eq!(
            read_node(holding(Image), |node| node.value()).unwrap(),
            "Large"
        );
        if cfg!(target_os = "linux") {
            assert_eq!(
                read_node(holding(Image), |node| node.description()).unwrap(),
                "Large"
            );
        }
    }
}
