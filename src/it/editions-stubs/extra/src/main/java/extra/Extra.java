package extra;

class Extra {
    void run() {
        core.Audit.byModuleThatIsOff();
    }
}
