#pragma once

#include <QFormLayout>
#include <QLineEdit>

#include "figures/figure_style.h"

namespace dualscope {

/// The fields of one panel of a figure. They show what the view has, until the user changes it.
class PanelForm : public QWidget {
public:
    PanelForm(const Figure& plain, PanelStyle chosen, std::function<void()> changed);

    /// Throws InputError for a field that cannot be read.
    PanelStyle panelStyle() const;

private:
    struct AxisFields {
        QLineEdit *lower = nullptr, *upper = nullptr;
    };

    static QLineEdit* makeField(const QString& name, const QString& tip, const QString& text);
    void addText(const QString& name, const std::string& plain, std::optional<std::string>& chosen);
    AxisFields addAxis(const QString& name, const Axis& plain, AxisStyle& chosen);
    void addSeries(const Chart& chart);
    void addLegendAndNotes();

    PanelStyle style_;
    std::function<void()> changed_;
    QFormLayout* form_ = new QFormLayout(this);
    AxisFields x_, y_;
    QLineEdit* notes_ = nullptr;
};

}  // namespace dualscope
