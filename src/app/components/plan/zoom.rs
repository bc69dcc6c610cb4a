//! A diagram that zooms and pans. It is drawn again at each size, so that more of its pieces have
//! room for their names. Panning is scrolling, which the browser does for fingers and arrow keys.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::app::components::controls::markup;
use crate::app::components::icon::Icon;
use crate::app::components::{hooks, use_page};
use crate::app::services::dom;
use crate::export::markup::Markup;
use crate::messages::say;

const MOST_ZOOM: f64 = 32.0;
const STEP: f64 = 1.6;
/// The turn of a wheel, in pixels, that is one step.
const WHEEL_STEP: f64 = 100.0;

#[derive(PartialEq, Properties)]
pub struct Properties {
    /// Draws the diagram at a zoom of 1 or more.
    pub draw: Callback<f64, Markup>,
}

struct ZoomState {
    viewport: NodeRef,
    redraw: UseForceUpdateHandle,
    zoom: Cell<f64>,
    /// Where to scroll to, once it has been drawn.
    scroll: Cell<Option<[f64; 2]>>,
    pinch: Cell<Option<Pinch>>,
}

/// Two fingers on the diagram, measured in pixels.
#[derive(Clone, Copy)]
struct Pinch {
    /// How far apart the fingers began.
    first_span: f64,
    /// How far apart they are now.
    span: f64,
    /// The point between them when they began.
    centre: [f64; 2],
}

#[component]
pub fn Zoom(Properties { draw }: &Properties) -> Html {
    let page = use_page();
    let viewport = use_node_ref();
    let redraw = use_force_update();
    let state = use_memo((), |()| ZoomState {
        viewport: viewport.clone(),
        redraw,
        zoom: Cell::new(1.0),
        scroll: Cell::new(None),
        pinch: Cell::new(None),
    });
    let listener = Rc::clone(&state);
    use_effect_with((), move |()| {
        let listeners = listener.listen();
        move || drop(listeners)
    });
    let drawn = Rc::clone(&state);
    use_effect(move || {
        if let Some((viewport, [x, y])) = drawn.viewport.cast::<Element>().zip(drawn.scroll.take())
        {
            viewport.scroll_to_with_x_and_y(x, y);
        }
    });

    let zoom = state.zoom.get();
    let button = |icon: Icon, label: String, factor: f64| {
        let disabled = (zoom * factor).clamp(1.0, MOST_ZOOM) == zoom;
        let state = Rc::clone(&state);
        html! {
            <button tabindex="-1" title={label.clone()} aria-label={label} {disabled}
                onclick={move |_| _ = state.zoom_by(factor, None)}>
                {icon}
            </button>
        }
    };
    html! {
        <div class={classes!("zoom", (zoom > 1.0).then_some("zoomed"))}>
            <div class="viewport" ref={viewport} tabindex="0" role="group" aria-label={say!(page, "zoom-help")}>
                <div>{markup(draw.emit(zoom))}</div>
            </div>
            <div class="zoom-buttons">
                {button(Icon::Plus, say!(page, "zoom-in"), STEP)}
                {button(Icon::Minus, say!(page, "zoom-out"), 1.0 / STEP)}
                {button(Icon::Fit, say!(page, "zoom-fit"), 0.0)}
            </div>
        </div>
    }
}

impl ZoomState {
    /// A handler that returns `Some` has used the event. Yew's own listeners could not keep the
    /// page from zooming.
    fn listen(self: Rc<Self>) -> Vec<EventListener> {
        type Handler = fn(&ZoomState, &Event) -> Option<()>;
        let handlers: [(&str, Handler); 8] = [
            ("keydown", Self::press),
            ("wheel", Self::turn_wheel),
            ("dblclick", |state, event| {
                state.zoom_by(STEP * STEP, Some(client_point(event.dyn_ref()?)))
            }),
            ("pointermove", Self::drag),
            ("touchstart", Self::pinch),
            ("touchmove", Self::pinch),
            ("touchend", Self::end_pinch),
            ("touchcancel", Self::end_pinch),
        ];
        let listen = |(name, handle): (&'static str, Handler)| {
            let state = Rc::clone(&self);
            let handler = move |event: &Event| {
                if handle(&state, event).is_some() && event.cancelable() {
                    event.prevent_default();
                }
            };
            Some(hooks::listen(&*self.viewport.get()?, name, handler))
        };
        handlers.into_iter().filter_map(listen).collect()
    }

    /// What lies under `point`, or else in the middle, stays there.
    fn zoom_by(&self, factor: f64, point: Option<[f64; 2]>) -> Option<()> {
        let viewport: Element = self.viewport.cast()?;
        let frame = viewport.get_bounding_client_rect();
        let before = self.zoom.get();
        let [x, y] = point.map_or([frame.width() / 2.0, frame.height() / 2.0], |[x, y]| {
            [x - frame.left(), y - frame.top()]
        });
        if before == 1.0 {
            dom::set_style(
                &viewport,
                "--unzoomed-height",
                &format!("{}px", viewport.client_height()),
            );
        }
        // Steps in and out do not cancel exactly, so a zoom of nearly 1 counts as 1.
        let zoom = (before * factor).min(MOST_ZOOM);
        self.zoom.set(if zoom > 1.01 { zoom } else { 1.0 });
        let [left, top] = self
            .scroll
            .get()
            .unwrap_or([viewport.scroll_left().into(), viewport.scroll_top().into()]);
        let ratio = self.zoom.get() / before;
        self.scroll
            .set(Some([(left + x) * ratio - x, (top + y) * ratio - y]));
        self.redraw.force_update();
        Some(())
    }

    fn press(&self, event: &Event) -> Option<()> {
        let key = event
            .dyn_ref::<KeyboardEvent>()
            .filter(|key| !key.ctrl_key() && !key.meta_key())?
            .key();
        let factor = match key.as_str() {
            "+" | "=" => STEP,
            "-" => 1.0 / STEP,
            "0" => 0.0,
            _ => return None,
        };
        self.zoom_by(factor, None)
    }

    /// A pinch on a trackpad comes as this too. The wheel alone scrolls the page.
    fn turn_wheel(&self, event: &Event) -> Option<()> {
        let wheel = event
            .dyn_ref::<WheelEvent>()
            .filter(|wheel| wheel.ctrl_key() || wheel.meta_key())?;
        self.zoom_by(
            STEP.powf((-wheel.delta_y() / WHEEL_STEP).clamp(-1.0, 1.0)),
            Some(client_point(wheel)),
        )
    }

    fn drag(&self, event: &Event) -> Option<()> {
        let pointer = event
            .dyn_ref::<PointerEvent>()
            .filter(|pointer| pointer.buttons() == 1 && pointer.pointer_type() == "mouse")?;
        self.viewport.cast::<Element>()?.scroll_by_with_x_and_y(
            (-pointer.movement_x()).into(),
            (-pointer.movement_y()).into(),
        );
        None
    }

    /// The diagram is only stretched until the fingers lift, as drawing it again would take away
    /// the element that they are touching.
    fn pinch(&self, event: &Event) -> Option<()> {
        let touches = event.dyn_ref::<TouchEvent>()?.touches();
        let [[x, y], [other_x, other_y]] = [touches.get(0)?, touches.get(1)?]
            .map(|touch| [touch.client_x(), touch.client_y()].map(f64::from));
        let span = (x - other_x).hypot(y - other_y).max(1.0);
        let pinch = match self.pinch.get() {
            Some(begun) => Pinch { span, ..begun },
            None => Pinch {
                first_span: span,
                span,
                centre: [x.midpoint(other_x), y.midpoint(other_y)],
            },
        };
        self.pinch.set(Some(pinch));
        let viewport: Element = self.viewport.cast()?;
        let frame = viewport.get_bounding_client_rect();
        let x = pinch.centre[0] - frame.left() + f64::from(viewport.scroll_left());
        let y = pinch.centre[1] - frame.top() + f64::from(viewport.scroll_top());
        let scale = (span / pinch.first_span).max(1.0 / self.zoom.get());
        let diagram = viewport.first_element_child()?;
        dom::set_style(&diagram, "transform-origin", &format!("{x}px {y}px"));
        dom::set_style(&diagram, "scale", &scale.to_string());
        Some(())
    }

    fn end_pinch(&self, _: &Event) -> Option<()> {
        let pinch = self.pinch.take()?;
        self.viewport
            .cast::<Element>()?
            .first_element_child()?
            .remove_attribute("style")
            .ok()?;
        self.zoom_by(pinch.span / pinch.first_span, Some(pinch.centre))
    }
}

fn client_point(event: &MouseEvent) -> [f64; 2] {
    [event.client_x().into(), event.client_y().into()]
}
