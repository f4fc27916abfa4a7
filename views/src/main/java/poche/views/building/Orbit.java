package poche.views.building;

import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SubScene;
import javafx.scene.input.MouseEvent;
import org.fxyz3d.utils.CameraTransformer;

/** The camera. A drag turns it about a point, a drag with another button or with Shift pans, and the wheel zooms. */
final class Orbit {
    private final CameraTransformer rig = new CameraTransformer();
    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final SubScene scene;
    private Point2D grabbed = Point2D.ZERO;
    private double size = 10;

    Orbit(SubScene scene) {
        this.scene = scene;
        rig.getChildren().add(camera);
        rig.setRotate(-24, -32, 0);
        scene.setCamera(camera);
        scene.setOnMousePressed(event -> grabbed = new Point2D(event.getScreenX(), event.getScreenY()));
        scene.setOnMouseDragged(this::drag);
        scene.setOnScroll(event -> keep(distance() * Math.exp(-event.getDeltaY() / 260)));
        scene.setOnZoom(event -> keep(distance() / event.getZoomFactor()));
    }

    Node node() {
        return rig;
    }

    /** Shows a ball whole. */
    void frame(Point3D centre, double radius) {
        size = radius;
        rig.setTranslate(centre.getX(), centre.getY(), centre.getZ());
        keep(radius
                / Math.sin(Math.toRadians(camera.getFieldOfView() / 2))
                * Math.max(1, scene.getHeight() / Math.max(1, scene.getWidth()))
                * 0.95);
    }

    private double distance() {
        return -camera.getTranslateZ();
    }

    /** The clipping planes follow, so that thin layers keep their order. */
    private void keep(double wished) {
        double distance = Math.max(0.3, Math.min(30 * size, wished));
        camera.setTranslateZ(-distance);
        camera.setNearClip(distance / 25);
        camera.setFarClip(distance + 6 * size);
    }

    private void drag(MouseEvent event) {
        Point2D now = new Point2D(event.getScreenX(), event.getScreenY());
        Point2D by = now.subtract(grabbed);
        grabbed = now;
        if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            rig.setRy(rig.ry.getAngle() + by.getX() * 0.4);
            rig.setRx(Math.max(-89.9, Math.min(89.9, rig.rx.getAngle() - by.getY() * 0.4)));
        } else {
            double pixel = 2 * distance() * Math.tan(Math.toRadians(camera.getFieldOfView() / 2)) / scene.getHeight();
            Point3D centre = rig.localToParent(-by.getX() * pixel, -by.getY() * pixel, 0);
            rig.setTranslate(centre.getX(), centre.getY(), centre.getZ());
        }
    }
}
