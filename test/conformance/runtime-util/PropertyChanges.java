import java.beans.*;

public class PropertyChanges {
    public static void main(String[] args) {
        PropertyChangeSupport support = new PropertyChangeSupport("bean");
        PropertyChangeListener named = event -> System.out.println("named " + event.getNewValue());
        support.addPropertyChangeListener("size", named);
        support.addPropertyChangeListener(new PropertyChangeListenerProxy("size", named));
        support.addPropertyChangeListener(null);
        System.out.println(support.hasListeners("size") + " " + support.hasListeners("other") + " " + support.hasListeners(null));
        support.addPropertyChangeListener(event -> {
            System.out.println(event);
            support.removePropertyChangeListener("size", named);
        });
        for (PropertyChangeListener each : support.getPropertyChangeListeners()) System.out.println(each instanceof PropertyChangeListenerProxy proxy ? proxy.getPropertyName() : "all");
        support.firePropertyChange("size", 1, 1);
        support.firePropertyChange("size", "same", "same");
        support.firePropertyChange("size", 1, 2);
        support.fireIndexedPropertyChange("size", 3, false, true);
        support.firePropertyChange(null, null, null);
        System.out.println(support.getPropertyChangeListeners("size").length);
        VetoableChangeListener veto = event -> { throw new PropertyVetoException("no", event); };
        try {
            veto.vetoableChange(new PropertyChangeEvent("bean", "size", 1, 2));
        } catch (PropertyVetoException e) {
            System.out.println(e + " " + e.getPropertyChangeEvent().getOldValue());
        }
    }
}
