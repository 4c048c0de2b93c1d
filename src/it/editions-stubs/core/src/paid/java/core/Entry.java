package core;

@org.jspecify.annotations.NullMarked
public class Entry {
    public void throughAnotherStub() {}
}
