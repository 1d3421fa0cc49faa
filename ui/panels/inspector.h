#pragma once

#include <QFrame>
#include <QLabel>
#include <QTabWidget>

#include "ui/workspace/workspace.h"

namespace dualscope {

/// The names by which lessons point at the inspector's tabs, in their order.
inline constexpr std::array<std::string_view, 5> inspectorTabs{"duals-table", "columns-table", "values-table", "model",
                                                               "pricer"};

/// The iteration at the cursor: its narration and its tables.
class Inspector : public QFrame {
public:
    explicit Inspector(Workspace& workspace);

    /// Returns whether it has such a tab.
    bool showTab(std::string_view name);
    void showTabs(bool shown);

private:
    void refreshNarration();

    Workspace& workspace_;
    QWidget* narration_;

    std::array<QLabel*, 3> phases_{};
    QWidget* tables_ = new QWidget;
    QTabWidget* tabs_ = new QTabWidget;
};

}  // namespace dualscope
