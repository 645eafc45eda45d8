package org.heartwood.ui;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Shortened;
import org.heartwood.graphics.Surface;

/** Words, colours, fonts and icons. */
public final class Ui {
    public static final Messages TEXT = new Messages(Ui.class);

    private static final String NAME = "org.heartwood.name";
    private static final String SPOKEN = "org.heartwood.spoken";
    private static final String COMMIT = "org.heartwood.commit";
    private static final Map<String, Font> FONTS = new HashMap<>();
    private static final Map<String, Image> IMAGES = new HashMap<>();

    private static final Map<List<Object>, Point> EXTENTS = new HashMap<>();
    private static final int MOST_MEASURED = 20_000;

    private Ui() {}

    public static Locale locale() {
        return Locale.getDefault();
    }

    public static String text(String key, Object... arguments) {
        return show(TEXT.get(
                key,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof Double number ? Grouped.brief(number) : argument)
                        .toArray()));
    }

    public static String show(Message message) {
        return message.in(locale());
    }

    /** For labels, menus and tooltips, which would take an ampersand in the user's text for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** For a link's text, which is markup. */
    public static String unmarked(String text) {
        return literal(text).replace("<", "‹");
    }

    public static String anchor(String text) {
        return "<a>" + unmarked(text) + "</a>";
    }

    public static boolean hasTextToPaste() {
        var clipboard = new Clipboard(Display.getCurrent());
        boolean text =
                Arrays.stream(clipboard.getAvailableTypes()).anyMatch(TextTransfer.getInstance()::isSupportedType);
        clipboard.dispose();
        return text;
    }

    /** The clipboard's text, or "". */
    public static String pasted() {
        var clipboard = new Clipboard(Display.getCurrent());
        String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String copied ? copied : "";
        clipboard.dispose();
        return text;
    }

    public static void copy(String text) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The system's font, in a size given in pixels at 100 %. */
    public static Font font(int pixels, boolean bold) {
        return FONTS.computeIfAbsent(pixels + " " + bold, key -> {
            Display display = Display.getCurrent();
            int points = Platform.OS_MACOSX.equals(Platform.getOS()) ? pixels : Math.round(pixels * 0.75f);
            var font = new Font(
                    display, display.getSystemFont().getFontData()[0].getName(), points, bold ? SWT.BOLD : SWT.NORMAL);
            display.disposeExec(font::dispose);
            return font;
        });
    }

    /** The size of a line of text. Measuring is slow, so it is remembered. */
    public static Point extent(String text, Surface.Style style) {
        if (EXTENTS.size() > MOST_MEASURED) {
            EXTENTS.clear();
        }
        return EXTENTS.computeIfAbsent(List.of(text, style.size(), style.bold()), key -> {
            var gc = new GC(Display.getCurrent());
            gc.setFont(font(style.size(), style.bold()));
            Point extent = gc.stringExtent(text);
            gc.dispose();
            return extent;
        });
    }

    /** The text as it can be shown in so many pixels of a font, with no number cut. */
    public static String fitted(String text, int width, Font font) {
        var gc = new GC(Display.getCurrent());
        try {
            gc.setFont(font);
            return Shortened.fit(text, width, part -> gc.stringExtent(part).x);
        } finally {
            gc.dispose();
        }
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Ui.class.getResource("/icons/" + name + ".svg"));
    }

    public static Image image(String name) {
        return IMAGES.computeIfAbsent(name, key -> JFaceResources.getResources().create(icon(name)));
    }

    public static Image image(EntryType type) {
        return image(
                switch (type) {
                    case PRODUCT, PROCESS -> "process";
                    case TREATMENT, DOWNSTREAM, TRANSPORT, STORAGE -> type.key();
                    case INPUT -> "link";
                    case MATERIAL, AUXILIARY, PACKAGING, AVOIDED_PRODUCT -> "material";
                    case ELECTRICITY, MACHINE, EXPORT -> "electricity";
                    case WATER, WASTEWATER -> "water";
                    case WASTE, AVOIDED_WASTE -> "waste";
                    default -> type.isGas() ? "emission" : "fuel";
                });
    }

    public static Image image(Severity severity) {
        return image(Keys.of(severity));
    }

    /** Gives a control the name that a screen reader says, and a stable one that tests find it by. */
    public static <T extends @NonNull Control> T named(T control, String id, String spoken) {
        control.setData(NAME, id);
        control.setData(SPOKEN, spoken);
        control.getAccessible()
                .addAccessibleListener(org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                        event -> event.result = spoken));
        return control;
    }

    /** The stable name that {@link #named} has given it, or "". */
    public static String name(Widget widget) {
        return widget.getData(NAME) instanceof String name ? name : "";
    }

    /** The name that a screen reader says, or "". */
    public static String spoken(Widget widget) {
        return widget.getData(SPOKEN) instanceof String spoken ? spoken : "";
    }

    public static Label label(Composite parent, String text, int pixels, boolean bold, int colour) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setFont(font(pixels, bold));
        label.setForeground(colour(colour));
        // A small hint makes it wrap to its column instead of widening it.
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** A white panel with a grid. */
    public static Composite panel(Composite parent, int columns, int margin) {
        var panel = new Composite(parent, SWT.NONE);
        panel.setBackground(colour(Colours.PAPER));
        panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(8, 4)
                .applyTo(panel);
        return panel;
    }

    /** A push button, named and labelled by a message's key. */
    public static Button button(Composite parent, String key, Runnable action) {
        Button button = named(new Button(parent, SWT.PUSH), key, text(key));
        button.setText(text(key));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Link link(Composite parent, String id, String text, Runnable action) {
        var link = named(new Link(parent, SWT.NONE), id, text);
        link.setText(anchor(text));
        link.setLinkForeground(colour(Colours.ACCENT));
        // Later, because the action may rebuild the form that holds the link.
        link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
        return link;
    }

    public static Action action(String text, Runnable run) {
        var action = new Action() {
            @Override
            public void run() {
                run.run();
            }
        };
        action.setText(text);
        return action;
    }

    /** Opens a menu under a control, {@code x} from its left. */
    public static void popUp(Control under, int x, Consumer<MenuManager> fill) {
        var menu = new MenuManager();
        fill.accept(menu);
        Menu shown = menu.createContextMenu(under);
        shown.setLocation(under.toDisplay(x, under.getSize().y));
        // Later, because the chosen entry is told only after the menu has been hidden.
        shown.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        shown.setVisible(true);
    }

    public static void contextMenu(Control control, IMenuListener fill) {
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        control.setMenu(menu.createContextMenu(control));
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** The dialog that has the keyboard, else the window. A dialog over it gives the keyboard back to it. */
    public static Shell front() {
        Shell active = Display.getCurrent().getActiveShell();
        return active != null && active.getData() instanceof Dialog ? active : shell();
    }

    public static void error(Message message) {
        MessageDialog.openError(front(), "Heartwood", literal(show(message)));
    }

    public static void onDispose(Control control, Runnable action) {
        control.addDisposeListener(event -> action.run());
    }

    /** Says how a field stores what has been typed into it, for {@link #commitTyping}. */
    public static void onCommit(Control field, Runnable commit) {
        field.setData(COMMIT, commit);
    }

    /** Whether the cursor is in a field that may hold text which the study does not have yet. */
    public static boolean isTyping() {
        Control focus = Display.getCurrent().getFocusControl();
        return focus != null && focus.getData(COMMIT) != null;
    }

    /** Stores what is being typed. A menu or a key does not move the focus, so a command calls this before it reads the study. */
    public static void commitTyping() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(COMMIT) instanceof Runnable commit) {
            commit.run();
        }
    }
}
