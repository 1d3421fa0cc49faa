#pragma once

#include <QLabel>
#include <QPushButton>

#include <QTimer>
#include "solver/analysis/verdict.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// The verdict on a run, and a button that races the method it names. It shows only at the run's end.
class VerdictBox : public QWidget {
public:
    /// A hidden widget hears of no change, so it listens through the `host` that holds it.
    VerdictBox(Workspace& workspace, QWidget* host);

private:
    void refresh();
    void race();

    Workspace& workspace_;
    QLabel* text_;
    QPushButton* race_;
    std::optional<RunVerdict> verdict_;
    QTimer lookAgain_;
};

}  // namespace dualscope
