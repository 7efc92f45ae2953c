package org.siegert.workbench.chart;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.siegert.plots.Axis;
import org.siegert.plots.Numbers;
import org.siegert.plots.draw.Viewport;
import org.siegert.project.tables.TableText;
import org.siegert.workbench.internal.widgets.Widgets;

/** Asks for the ends of a plot's axes. */
final class LimitsDialog extends Dialog {
  private final PlotView plot;

  /** Left, right, bottom and top, as positions on the axes. */
  private final double[] ends;

  private LimitsDialog(PlotView plot) {
    super(plot.control().getShell());
    this.plot = plot;
    Viewport view = plot.view();
    this.ends = new double[] {view.left(), view.right(), view.bottom(), view.top()};
  }

  static void open(PlotView plot) {
    LimitsDialog dialog = new LimitsDialog(plot);
    if (dialog.open() == OK) {
      plot.setView(dialog.typed());
    }
  }

  private Viewport typed() {
    return new Viewport(
        Math.min(ends[0], ends[1]),
        Math.max(ends[0], ends[1]),
        Math.min(ends[2], ends[3]),
        Math.max(ends[2], ends[3]),
        plot.view().width(),
        plot.view().height());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Limits");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 4;
    for (int i = 0; i < ends.length; i++) {
      int end = i;
      Axis axis = i < 2 ? plot.plot().x() : plot.plot().y();
      Widgets.label(area, i % 2 == 0 ? axis.label() + " from" : "to");
      Text box = new Text(area, SWT.BORDER);
      GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(box);
      box.setText(
          Numbers.rounded(
              axis.value(ends[i]),
              4 + (int) Math.log10(1 + Math.abs(ends[i] / (ends[i] - ends[i ^ 1])))));
      box.addModifyListener(
          event -> {
            String typed = box.getText().strip();
            ends[end] =
                TableText.NUMBER.matcher(typed).matches()
                    ? axis.position(Double.parseDouble(typed))
                    : Double.NaN;
            getButton(OK).setEnabled(typed().isDrawable());
          });
    }
    return area;
  }
}
