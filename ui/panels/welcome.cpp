#include "ui/panels/welcome.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

#include "ui/common/widgets.h"

namespace dualscope {

Welcome::Welcome(Workspace& workspace, const std::function<void()>& openCourse)
    : workspace_(workspace), text_(makeLabel({}, "", true)) {
    setObjectName("card");
    text_->setAccessibleName("Welcome");
    QPushButton* course = makeButton("Start the course", "Column generation from the beginning, one picture at a time",
                                     [this, openCourse] {
                                         dismiss();
                                         openCourse();
                                     });
    QHBoxLayout* row =
        rowOf({text_, course,
               makeToolButton(Glyph::Close, "Close the welcome", "Close for good. The course stays in the Learn menu.",
                              [this] { dismiss(); })});
    row->setContentsMargins(10, 4, 4, 4);
    row->setStretch(0, 1);
    setLayout(row);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    hide();
    workspace.follow(this, 0, [this](unsigned) { refresh(); });
}

void Welcome::greet() {
    if (workspace_.runs().all().empty() || QSettings().value("welcomed").toBool()) return;
    problem_ = workspace_.run().problem;
    text_->setText(qt(problem_->story()) +
                   " Below, column generation is solving it. New to the method? The course starts from nothing.");
    refresh();
}

void Welcome::setAllowed(bool allowed) {
    allowed_ = allowed;
    refresh();
}

void Welcome::dismiss() {
    QSettings().setValue("welcomed", true);
    problem_.reset();
    refresh();
}

void Welcome::refresh() {
    if (problem_ && problem_ != workspace_.run().problem) problem_.reset();
    setVisible(allowed_ && problem_);
}

}  // namespace dualscope
