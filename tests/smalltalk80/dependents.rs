use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use serde_json::{Value, json};
use smalltalk_mvc::models::{Dependency, Dependent, DependentKind};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::World;
use crate::values::text;

pub struct Objects {
    harness: Harness,
    cast: Rc<Cast>,
}

/// In Smalltalk every object can have dependents, so each name here has a model.
#[derive(Default)]
struct Cast {
    descriptions: Value,
    models: HashMap<String, Model<String>>,
    views: RefCell<HashMap<String, ViewId>>,
    observers: RefCell<HashMap<Dependency, String>>,
    log: RefCell<Vec<Value>>,
}

/// Serves as an observer, as a view, and as that view's controller.
#[derive(Clone)]
struct Recorder {
    name: String,
    cast: Rc<Cast>,
}

impl Objects {
    pub fn new(descriptions: &Value) -> Self {
        let harness = Harness::open(|ui| _ = ui.top_view(ui.model(()), "asker").open());
        let names = || descriptions.as_object().unwrap().keys().cloned();
        let models = names()
            .map(|name| (name.clone(), harness.ui().model(name)))
            .collect();
        let cast = Rc::new(Cast {
            descriptions: descriptions.clone(),
            models,
            ..Cast::default()
        });
        for name in names().filter(|name| descriptions[name]["type"] == "view") {
            let recorder = Recorder {
                name: name.clone(),
                cast: cast.clone(),
            };
            let view = harness.ui().view(recorder.clone()).set_controller(recorder);
            cast.views.borrow_mut().insert(name, view.as_any().id());
        }
        Self { harness, cast }
    }
}

impl Cast {
    fn model(&self, name: &Value) -> Model<String> {
        self.models[text(name)]
    }

    fn view<'ui>(&self, ui: &'ui Ui, name: &Value) -> Option<ViewRef<'ui>> {
        self.views.borrow().get(text(name)).map(|&id| ui.view(id))
    }

    fn name_of(&self, ui: &Ui, dependency: Dependency) -> String {
        match dependency.dependent(ui) {
            Some(DependentKind::View(id)) => self
                .views
                .borrow()
                .iter()
                .find(|(_, own)| **own == id)
                .unwrap()
                .0
                .clone(),
            _ => self.observers.borrow()[&dependency].clone(),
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
            let dependency = model.add_dependent(
                ui,
                Recorder {
                    name: text(name).into(),
                    cast: self.clone(),
                },
            );
            self.observers
                .borrow_mut()
                .insert(dependency, text(name).into());
        }
    }

    fn perform(self: &Rc<Self>, ui: &Ui, op: &str, step: &Value) {
        let (model, view) = (
            || self.model(&step["model"]),
            |role| self.view(ui, &step[role]).unwrap(),
        );
        match op {
            "add_dependent" => self.add_dependent(ui, model(), &step["dependent"]),
            "remove_dependent" => {
                _ = self
                    .first_registration(ui, model(), &step["dependent"])
                    .map(|it| it.remove(ui))
            }
            "set_model" if step["model"].is_null() => _ = view("view").clear_model(),
            "set_model" => _ = view("view").set_model(model()),
            "add_subview" => _ = view("parent").add_sub_view(view("view"), Place::AS_IT_IS),
            "release" => {
                self.view(ui, &step["object"])
                    .into_iter()
                    .for_each(ViewRef::release);
                self.model(&step["object"]).release_dependents(ui);
            }
            "changed" => match step["aspect"].as_str() {
                Some(name) => {
                    model().changed_aspect(ui, Aspect::new(name.to_owned().leak(), |_| ()))
                }
                None => model().changed(ui),
            },
            other => panic!("unknown op {other}"),
        }
    }
}

impl Recorder {
    fn agrees(&self) -> bool {
        self.cast.log.borrow_mut().push(self.name.as_str().into());
        self.cast.descriptions[&self.name]["refuses"] != true
    }
}

impl Dependent for Recorder {
    fn update(&mut self, ui: &Ui, update: &Update) {
        self.cast.log.borrow_mut().push(match update.aspect_name() {
            Some(aspect) => json!({ "to": self.name, "aspect": aspect }),
            None => json!({ "to": self.name, "model": update.model().of_type::<String>(ui).unwrap().get(ui) }),
        });
        if let Some(step) = self.cast.descriptions[&self.name].get("on_update") {
            self.cast.perform(ui, text(&step["op"]), step);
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

impl World for Objects {
    fn perform(&mut self, op: &str, step: &Value) {
        self.cast.perform(self.harness.ui(), op, step);
    }

    fn answer(&mut self, question: &str, step: &Value) -> Value {
        let (ui, model) = (self.harness.ui(), self.cast.model(&step["model"]));
        self.cast.log.take();
        match question {
            "changed" => {
                self.cast.perform(ui, "changed", step);
                self.cast.log.take().into()
            }
            "dependents" => model
                .dependents(ui)
                .into_iter()
                .map(|it| self.cast.name_of(ui, it))
                .collect(),
            "change_request" => {
                let requester = self.cast.first_registration(ui, model, &step["requester"]);
                let granted = self.harness.with_control(async move |cx| match requester {
                    Some(requester) => model.change_request_from(cx, requester).await,
                    None => model.change_request(cx).await,
                });
                json!({ "granted": granted, "asked": self.cast.log.take() })
            }
            other => panic!("unknown question {other}"),
        }
    }
}
