#pragma once

#include <QWidget>

#include "ui/workspace/editor.h"

namespace dualscope {

/// The problem's name, over the editor of its kind.
QWidget* makeProblemPanel(Workspace& workspace, Editor& editor);

}  // namespace dualscope
