#pragma once

#include <QBoxLayout>
#include <QLabel>

#include "ui/workspace/workspace.h"

namespace dualscope {

class FindingCard;

/// What the check has found in the log, and which rules it could not apply.
class CheckPanel : public QWidget {
public:
    explicit CheckPanel(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel *summary_, *skipped_;
    QVBoxLayout* cardLayout_ = new QVBoxLayout;
    /// They are used again, so that the focus stays while the log grows.
    std::vector<FindingCard*> cards_;
};

}  // namespace dualscope
