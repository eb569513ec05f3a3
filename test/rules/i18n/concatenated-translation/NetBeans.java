import org.openide.util.NbBundle;

@NbBundle.Messages({"Have=You have", "Count=({0} values)", "Failed=It failed.", "Retry=Try again."})
class NetBeans {
    void show(String name) {
        String a = Bundle.Have() + " " + name; // want: glued together
        String b = name + " " + Bundle.Count(2);
        String c = Bundle.Failed() + Bundle.Retry();
        String d = Bundle.Elsewhere() + " " + name;
    }
}
