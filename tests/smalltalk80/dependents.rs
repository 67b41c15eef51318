//! Checks who gets updates and change requests, and in what order, against Smalltalk-80.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use serde_json::{Value, json};
use smalltalk_mvc::models::{Dependency, Dependent, DependentKind};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::cases::{self, CaseFile, Subject};
use crate::values::text;

#[test]
fn dependents_give_the_results_of_the_original() {
    let file = CaseFile::load();
    for case in file.cases("dependents") {
        let mut outcomes = file.run(case, Fixture::new(&case["objects"]));
        // We differ here on purpose, as docs/smalltalk.md says. tests/triad/models.rs checks what
        // we do in its place.
        if case["quirk"] == "live_list" {
            outcomes.retain(|outcome| outcome.question() != "changed");
        }
        cases::assert_as_printed(&outcomes);
    }
}

/// The state of one case.
struct Fixture {
    harness: Harness,
    objects: Rc<Objects>,
}

/// The objects that a case names. In Smalltalk every object can have dependents, so each name has a
/// model.
#[derive(Default)]
struct Objects {
    descriptions: Value,
    models: HashMap<String, Model<String>>,
    views: RefCell<HashMap<String, ViewId>>,
    observers: RefCell<HashMap<Dependency, String>>,
    /// The updates and requests that have arrived, in order.
    log: RefCell<Vec<Value>>,
}

/// Logs what it receives. It serves as an observer, as a view, and as that view's controller.
#[derive(Clone)]
struct Recorder {
    name: String,
    objects: Rc<Objects>,
}

impl Fixture {
    fn new(descriptions: &Value) -> Self {
        // A change request needs a window to run in.
        let harness = Harness::open(|ui| {
            ui.top_view(ui.model(()), "asker").open();
        });
        let ui = harness.ui();

        let by_name = descriptions.as_object().unwrap();
        let models = by_name
            .keys()
            .map(|name| (name.clone(), ui.model(name.clone())))
            .collect();
        let objects = Rc::new(Objects {
            descriptions: descriptions.clone(),
            models,
            ..Objects::default()
        });
        for (name, description) in by_name {
            if description["type"] == "view" {
                let recorder = objects.recorder(name);
                let view = ui.view(recorder.clone()).set_controller(recorder);
                objects
                    .views
                    .borrow_mut()
                    .insert(name.clone(), view.as_any().id());
            }
        }
        Self { harness, objects }
    }
}

impl Objects {
    fn recorder(self: &Rc<Self>, name: &str) -> Recorder {
        Recorder {
            name: name.into(),
            objects: self.clone(),
        }
    }

    fn model(&self, name: &Value) -> Model<String> {
        self.models[text(name)]
    }

    fn view<'ui>(&self, ui: &'ui Ui, name: &Value) -> Option<ViewRef<'ui>> {
        self.views.borrow().get(text(name)).map(|&id| ui.view(id))
    }

    fn name_of(&self, ui: &Ui, dependency: Dependency) -> String {
        if let Some(DependentKind::View(view)) = dependency.dependent(ui) {
            let views = self.views.borrow();
            let (name, _) = views.iter().find(|(_, id)| **id == view).unwrap();
            name.clone()
        } else {
            self.observers.borrow()[&dependency].clone()
        }
    }

    fn first_registration(
        &self,
        ui: &Ui,
        model: Model<String>,
        name: &Value,
    ) -> Option<Dependency> {
        model
            .dependents(ui)
            .into_iter()
            .find(|&dependency| *name == self.name_of(ui, dependency))
    }

    fn add_dependent(self: &Rc<Self>, ui: &Ui, model: Model<String>, name: &Value) {
        if let Some(view) = self.view(ui, name) {
            view.depend_on(model);
        } else {
            let dependency = model.add_dependent(ui, self.recorder(text(name)));
            self.observers
                .borrow_mut()
                .insert(dependency, text(name).into());
        }
    }

    fn perform(self: &Rc<Self>, ui: &Ui, op: &str, step: &Value) {
        let model = || self.model(&step["model"]);
        let view = |role| self.view(ui, &step[role]).unwrap();
        match op {
            "add_dependent" => self.add_dependent(ui, model(), &step["dependent"]),
            "remove_dependent" => {
                if let Some(dependency) = self.first_registration(ui, model(), &step["dependent"]) {
                    dependency.remove(ui);
                }
            }
            "set_model" => {
                if step["model"].is_null() {
                    view("view").clear_model();
                } else {
                    view("view").set_model(model());
                }
            }
            "add_subview" => {
                view("parent").add_sub_view(view("view"), Place::AS_IT_IS);
            }
            "release" => {
                if let Some(view) = self.view(ui, &step["object"]) {
                    view.release();
                }
                self.model(&step["object"]).release_dependents(ui);
            }
            "changed" => match step["aspect"].as_str() {
                Some(name) => {
                    // An aspect's name must be `'static`.
                    let aspect = Aspect::new(name.to_owned().leak(), |_| ());
                    model().changed_aspect(ui, aspect);
                }
                None => model().changed(ui),
            },
            other => panic!("unknown op {other}"),
        }
    }
}

impl Recorder {
    /// Logs a change request, and returns whether this object grants it.
    fn agrees(&self) -> bool {
        self.objects
            .log
            .borrow_mut()
            .push(self.name.as_str().into());
        self.objects.descriptions[&self.name]["refuses"] != true
    }
}

impl Dependent for Recorder {
    fn update(&mut self, ui: &Ui, update: &Update) {
        let entry = if let Some(aspect) = update.aspect_name() {
            json!({ "to": self.name, "aspect": aspect })
        } else {
            let model = update.model().of_type::<String>(ui).unwrap();
            json!({ "to": self.name, "model": model.get(ui) })
        };
        self.objects.log.borrow_mut().push(entry);

        if let Some(step) = self.objects.descriptions[&self.name].get("on_update") {
            self.objects.perform(ui, text(&step["op"]), step);
        }
    }

    fn update_request(&mut self, _: &Ui) -> bool {
        self.agrees()
    }
}

impl View for Recorder {
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        Dependent::update(self, view.ui(), update);
    }
}

impl Controller for Recorder {
    async fn update_request(&self, _: Control<'_>) -> bool {
        self.agrees()
    }
}

impl Subject for Fixture {
    fn perform(&mut self, op: &str, step: &Value) {
        self.objects.perform(self.harness.ui(), op, step);
    }

    fn ask(&mut self, question: &str, step: &Value) -> Value {
        let ui = self.harness.ui();
        let model = self.objects.model(&step["model"]);
        self.objects.log.borrow_mut().clear();
        match question {
            "changed" => {
                self.objects.perform(ui, "changed", step);
                self.objects.log.take().into()
            }
            "dependents" => model
                .dependents(ui)
                .into_iter()
                .map(|dependency| self.objects.name_of(ui, dependency))
                .collect(),
            "change_request" => {
                let requester = self
                    .objects
                    .first_registration(ui, model, &step["requester"]);
                let granted = self.harness.with_control(async move |cx| match requester {
                    Some(requester) => model.change_request_from(cx, requester).await,
                    None => model.change_request(cx).await,
                });
                json!({ "granted": granted, "asked": self.objects.log.take() })
            }
            other => panic!("unknown question {other}"),
        }
    }
}
