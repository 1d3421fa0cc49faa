#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/workspace/workspace.h"

namespace dualscope {

/// Says which node of which search the run on show is, and leads back. It is hidden for any other run.
class NodeBar : public QFrame {
public:
    /// `host` is visible whenever this could be.
    NodeBar(Workspace& workspace, QWidget* host);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* text_;
};

}  // namespace dualscope
