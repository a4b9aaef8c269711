//! The page.

fn main() {
    kserver_lab::ui::start();
}
