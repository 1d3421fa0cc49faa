#pragma once

#include <QMenu>
#include <QToolBar>

#include "ui/workspace/workspace.h"

namespace dualscope {

/// Adds the actions that play and step a run to the menu, and their buttons and the pace to the bar.
void addTransport(Workspace& workspace, QMenu& menu, QToolBar& bar);

/// The line above the charts: iteration, value, bound, gap and status, and a choice among the open runs.
QWidget* makeHeadline(Workspace& workspace);

}  // namespace dualscope
