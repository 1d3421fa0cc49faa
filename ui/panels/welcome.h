#pragma once

#include <QFrame>
#include <QLabel>
#include <functional>

#include "ui/workspace/workspace.h"

namespace dualscope {

/// A strip for newcomers, which says what the running example is and offers the course. Once it is closed or the
/// offer is taken, it never comes back.
class Welcome : public QFrame {
public:
    Welcome(Workspace& workspace, const std::function<void()>& openCourse);

    /// For the problem that is open now, and as long as it stays so.
    void greet();
    /// Whether the page on show has a place for it.
    void setAllowed(bool allowed);

private:
    void dismiss();
    void refresh();

    Workspace& workspace_;
    QLabel* text_;
    SharedProblem problem_;
    bool allowed_ = true;
};

}  // namespace dualscope
