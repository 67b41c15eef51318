//! From a window's description to AccessKit's tree, and from its requests back to views.

use std::collections::HashMap;

use accesskit::{
    Action, ActionData, ActionRequest, Affine, Node, NodeId, Role, TextPosition, TextSelection,
    TreeId, TreeInfo, TreeUpdate,
};
use mvc_core::{AccessAction, AccessRequest, Description, ViewId};
use unicode_segmentation::UnicodeSegmentation;

use super::nodes::{has_lines, node_for, node_for_choice};

/// A desktop's root view changes with the project, and a tree's root should not.
const ROOT: NodeId = NodeId(0);

/// What a node stands for: a view, perhaps a part of it, and perhaps a detail of that one's value.
type Origin = (Option<ViewId>, Option<u64>, Option<Detail>);

#[derive(PartialEq, Eq, Hash)]
enum Detail {
    Line(usize),
    /// Each choice is a new node, so that a reader hears that the selection has changed.
    Choice(String),
}

#[derive(Default)]
pub(super) struct Tree {
    ids: HashMap<Origin, NodeId>,
    last_id: u64,
    /// For each line of text: the byte at which each of its characters starts, and its end.
    lines: HashMap<NodeId, Vec<usize>>,
}

/// One update that is being put together.
struct Growth {
    old_ids: HashMap<Origin, NodeId>,
    nodes: Vec<(NodeId, Node)>,
    focus: NodeId,
}

impl Tree {
    /// The whole tree. What was in the last one keeps its id.
    pub(super) fn update(&mut self, window: &Description, scale: f64) -> TreeUpdate {
        let mut growth = Growth {
            old_ids: std::mem::take(&mut self.ids),
            nodes: Vec::new(),
            focus: ROOT,
        };
        self.lines.clear();
        let mut root = self.grow(&mut growth, window);
        root.set_transform(Affine::scale(scale));
        growth.nodes.push((ROOT, root));
        let tree = TreeInfo {
            toolkit_name: Some("smalltalk-mvc".into()),
            ..TreeInfo::new(ROOT)
        };
        TreeUpdate {
            nodes: growth.nodes,
            tree: Some(tree),
            tree_id: TreeId::ROOT,
            focus: growth.focus,
        }
    }

    fn grow(&mut self, growth: &mut Growth, it: &Description) -> Node {
        let mut node = node_for(it);
        if has_lines(it) {
            self.add_lines(growth, &mut node, it);
        }
        let has_own_choice = it.parts.iter().any(|part| part.is_selected == Some(true));
        if it.role == mvc_core::Role::DropDown && !it.value.is_empty() && !has_own_choice {
            let id = self.id_for(
                growth,
                (it.view, it.item, Some(Detail::Choice(it.value.clone()))),
            );
            growth.nodes.push((id, node_for_choice(it)));
            node.push_child(id);
        }
        for part in &it.parts {
            let (id, child) = (
                self.id_for(growth, (part.view, part.item, None)),
                self.grow(growth, part),
            );
            growth.focus = if part.has_focus { id } else { growth.focus };
            growth.nodes.push((id, child));
            node.push_child(id);
        }
        node
    }

    /// A view that gives two parts one number must not break the tree, so the second gets a new id.
    fn id_for(&mut self, growth: &mut Growth, origin: Origin) -> NodeId {
        let id = growth.old_ids.remove(&origin).unwrap_or_else(|| {
            self.last_id += 1;
            NodeId(self.last_id)
        });
        self.ids.entry(origin).or_insert(id);
        id
    }

    fn add_lines(&mut self, growth: &mut Growth, node: &mut Node, it: &Description) {
        let (anchor, caret) = it.text_selection.unwrap_or_default();
        let empty_last = (it.value.is_empty() || it.value.ends_with('\n')).then_some("");
        let (mut start, mut positions) = (0, [None; 2]);
        for (index, line) in it.value.split_inclusive('\n').chain(empty_last).enumerate() {
            let id = self.id_for(growth, (it.view, it.item, Some(Detail::Line(index))));
            let lengths = character_lengths(line);
            let mut offsets = vec![start];
            lengths
                .iter()
                .for_each(|&length| offsets.push(offsets[offsets.len() - 1] + usize::from(length)));
            for (position, offset) in positions
                .iter_mut()
                .zip([anchor, caret])
                .filter(|(_, offset)| *offset >= start)
            {
                *position = Some(TextPosition {
                    node: id,
                    character_index: offsets.partition_point(|&at| at <= offset) - 1,
                });
            }
            let mut run = Node::new(Role::TextRun);
            run.set_value(line);
            run.set_word_starts(word_starts(line, &offsets));
            run.set_character_lengths(lengths);
            start += line.len();
            self.lines.insert(id, offsets);
            growth.nodes.push((id, run));
            node.push_child(id);
        }
        if let [Some(anchor), Some(focus)] = positions
            && it.text_selection.is_some()
        {
            node.set_text_selection(TextSelection { anchor, focus });
        }
    }

    pub(super) fn translate(&self, request: ActionRequest) -> Option<(ViewId, AccessRequest)> {
        let (&(view, item, _), _) = self
            .ids
            .iter()
            .find(|(_, id)| **id == request.target_node)?;
        let offset = |at: TextPosition| self.lines.get(&at.node)?.get(at.character_index).copied();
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
            (_, Some(ActionData::SetTextSelection(it))) => {
                AccessAction::SelectText(offset(it.anchor)?, offset(it.focus)?)
            }
            _ => return None,
        };
        Some((view?, AccessRequest::new(item, action)))
    }
}

/// A character is a grapheme, unless that is too long for AccessKit to count.
fn character_lengths(line: &str) -> Vec<u8> {
    let lengths = |it: &str| {
        u8::try_from(it.len()).map_or_else(
            |_| it.chars().map(|c| c.len_utf8() as u8).collect(),
            |length| vec![length],
        )
    };
    line.graphemes(true).flat_map(lengths).collect()
}

/// As far along the line as AccessKit can count.
fn word_starts(line: &str, offsets: &[usize]) -> Vec<u8> {
    let index = |(at, _): (usize, &str)| {
        u8::try_from(offsets.partition_point(|&it| it < offsets[0] + at)).ok()
    };
    line.unicode_word_indices().map_while(index).collect()
}

#[cfg(test)]
mod tests {
    use accesskit_consumer::{NodeRef, TreeChangeHandler};

    use super::*;
    use crate::prelude::*;
    use crate::testing::Harness;

    struct Unheard;

    impl TreeChangeHandler for Unheard {
        fn node_added(&mut self, _: &NodeRef) {}
        fn node_updated(&mut self, _: &NodeRef, _: &NodeRef) {}
        fn focus_moved(&mut self, _: Option<&NodeRef>, _: Option<&NodeRef>) {}
        fn node_removed(&mut self, _: &NodeRef) {}
    }

    /// AccessKit panics on a tree that breaks its rules, and macOS asks for one with no reader
    /// running.
    #[test]
    fn every_tree_of_a_walk_through_the_gallery_is_one_that_accesskit_takes() {
        let (mut app, mut tree) = (Harness::open(crate::gallery::open), Tree::default());
        let mut consumer =
            accesskit_consumer::Tree::new(tree.update(&app.description(), 1.0), true);
        let keys = [
            Key::Tab.into(),
            'é'.into(),
            Key::Down.into(),
            Key::Menu.into(),
            Key::Right.into(),
            Key::Escape.into(),
        ];
        let mut texts_read = 0;
        for step in 0..480 {
            app.key(if step % 96 == 95 {
                Keystroke::new(Key::PageDown, Modifiers::CONTROL)
            } else {
                Keystroke::clone(&keys[step % keys.len()])
            });
            let description = app.description();
            consumer.update_and_process_changes(tree.update(&description, 2.0), &mut Unheard);
            let focused = description
                .with_all_parts()
                .find(|it| it.has_focus)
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
        let window = Description::new(mvc_core::Role::Window).parts([part]);
        let consumer = accesskit_consumer::Tree::new(Tree::default().update(&window, 1.0), true);
        read(consumer.state().root().children().next().unwrap())
    }

    #[test]
    fn every_kind_of_value_is_put_where_a_reader_looks_for_it() {
        use mvc_core::Role::{DropDown, Field, Image, Label};
        let holding = |role| Description::new(role).name("Size").value("Large");
        let choices = |node: NodeRef<'_>| {
            Vec::from_iter(node.children().map(|it| (it.label(), it.is_selected())))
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
