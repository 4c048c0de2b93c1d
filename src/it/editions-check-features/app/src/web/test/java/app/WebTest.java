package app;

class WebTest {
    extra.Extra extra;
}
