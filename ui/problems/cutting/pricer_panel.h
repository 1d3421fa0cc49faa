#pragma once

#include <QLabel>
#include <QPushButton>

#include "ui/problems/cutting/pattern_builder.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// Be the pricer: build a pattern at the cursor's duals, and go on from it as a branch.
class PricerPanel : public QWidget {
public:
    explicit PricerPanel(Workspace& workspace);

private:
    bool ready() const;
    void refresh();
    void advise();
    Pattern best() const;
    void branch();

    Workspace& workspace_;
    QLabel* advice_;
    PatternBuilder* builder_;
    QPushButton* add_;
    SharedProblem offered_;
};

}  // namespace dualscope
