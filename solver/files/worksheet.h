#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "solver/files/number_format.h"
#include "solver/files/sheet.h"

namespace dualscope {

/// Some programs put a prefix before every name.
bool isNamed(const char* qualified, std::string_view name);
std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name);
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);

/// Turns the worksheets of one workbook into the cells that their owner sees. Throws InputError.
class WorksheetReader {
public:
    WorksheetReader(const pugi::xml_document& workbook, const pugi::xml_document& texts,
                    const pugi::xml_document& styles);

    Sheet read(const pugi::xml_document& worksheet) const;

private:
    SheetCell valueIn(pugi::xml_node cell) const;
    bool isUncalculated(pugi::xml_node cell) const;

    std::vector<std::string> sharedTexts_;
    std::vector<NumberFormat> formats_;  ///< by style
    bool datesFrom1904_ = false;
    bool calculatesOnOpening_ = false;
};

}  // namespace dualscope
