package app;

public class Main {
    public static void main(String[] arguments) {
        try {
            core.Audit.byMain();
            Page.find(null).throughAnotherStub();
            System.out.print("ran");
        } catch (UnsupportedOperationException e) {
            System.out.print(e.getMessage());
        }
    }
}
