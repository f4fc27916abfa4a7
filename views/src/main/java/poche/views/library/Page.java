package poche.views.library;

import javafx.scene.Node;

/** Shows and edits the open entry. */
interface Page {
    Node node();

    void refresh();

    /** What the status line says while there is no notice. */
    String prompt();
}
