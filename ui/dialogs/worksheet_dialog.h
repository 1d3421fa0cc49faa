#pragma once

#include "ui/problems/controls.h"

namespace dualscope {

/// Those of the first kind of problem that has worksheets. Throws InputError if none has.
const Controls& worksheetControls();
void openWorksheetDialog(QWidget* parent, Workspace& workspace);

}  // namespace dualscope
