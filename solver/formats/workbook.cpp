// An .xlsx file is a ZIP archive of XML parts (ECMA-376).
#include <fmt/format.h>
#include <minizip/unzip.h>

#include <array>
#include <cstring>
#include <pugixml.hpp>

#include "solver/formats/decoding.h"
#include "solver/formats/measure.h"
#include "solver/formats/sheet.h"
#include "solver/model/limits.h"
#include "solver/support/basics.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

class Archive {
public:
    explicit Archive(std::string_view bytes) : bytes_(bytes) {
        zlib_filefunc_def access{};
        access.opaque = this;
        access.zopen_file = [](void* self, const char*, int) { return self; };
        access.zclose_file = access.zerror_file = [](void*, void*) { return 0; };
        access.ztell_file = [](void* self, void*) { return static_cast<long>(static_cast<Archive*>(self)->at_); };
        access.zread_file = [](void* self, void*, void* into, uLong size) -> uLong {
            auto& archive = *static_cast<Archive*>(self);
            const std::size_t count = archive.bytes_.copy(static_cast<char*>(into), size, archive.at_);
            archive.at_ += count;
            return count;
        };
        access.zseek_file = [](void* self, void*, uLong offset, int origin) -> long {
            auto& archive = *static_cast<Archive*>(self);
            const std::size_t base = origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                                     : origin == ZLIB_FILEFUNC_SEEK_CUR ? archive.at_
                                                                        : archive.bytes_.size();
            if (offset > archive.bytes_.size() - base) return -1;
            archive.at_ = base + offset;
            return 0;
        };
        zip_ = unzOpen2("", &access);
        if (zip_ == nullptr) throw InputError("the workbook is damaged or cut off");
    }
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;
    ~Archive() { unzClose(zip_); }

    /// Empty when the part is missing.
    pugi::xml_document part(const std::string& name) {
        pugi::xml_document document;
        if (unzLocateFile(zip_, name.c_str(), 2) != UNZ_OK || unzOpenCurrentFile(zip_) != UNZ_OK) return document;
        std::string text;
        std::array<char, 16384> buffer{};
        int count = 0;
        while (text.size() <= limits::inputBytes &&
               (count = unzReadCurrentFile(zip_, buffer.data(), buffer.size())) > 0)
            text.append(buffer.data(), count);
        const bool whole = unzCloseCurrentFile(zip_) == UNZ_OK && count == 0;
        if (!whole ||
            !document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
            throw InputError("the workbook's part " + name + " is damaged or too large");
        return document;
    }

private:
    std::string_view bytes_;
    std::size_t at_ = 0;
    unzFile zip_ = nullptr;
};

/// Some programs put a prefix before every name.
bool isNamed(const char* qualified, std::string_view name) { return split(qualified, ':').back() == name; }

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> nodes;
    for (const pugi::xml_node child : parent.children())
        if (isNamed(child.name(), name)) nodes.push_back(child);
    return nodes;
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return isNamed(child.name(), name); });
}

std::string richText(pugi::xml_node holder) {
    std::string text = childNamed(holder, "t").text().get();
    for (const pugi::xml_node run : childrenNamed(holder, "r")) text += childNamed(run, "t").text().get();
    if (!isUtf8(text)) throw InputError("the workbook holds damaged text");
    return text.substr(0, text.size() > 32767 ? 0 : text.size());  // no spreadsheet program writes a longer cell
}

SheetCell cellOf(pugi::xml_node cell, const std::vector<std::string>& sharedTexts) {
    const std::string_view type = cell.attribute("t").value();
    const std::string value = childNamed(cell, "v").text().get();
    if (type == "inlineStr") return {richText(childNamed(cell, "is"))};
    if (type == "s") {
        const auto index = parseInteger(value).value_or(-1);
        if (index < 0 || index >= countOf(sharedTexts))
            throw InputError("the workbook refers to a text that it does not hold");
        return {sharedTexts[index]};
    }
    if (value.empty() && childNamed(cell, "f") && type != "str") return {"(a formula that was never calculated)"};
    // Spreadsheets show 15 digits; the rest is the noise of binary fractions.
    if (const auto number = parseDouble(value); number && (type.empty() || type == "n"))
        return {fmt::format("{:.15g}", *number), true};
    return {isUtf8(value) ? value : "?"};
}

Sheet sheetOf(const pugi::xml_document& document, const std::vector<std::string>& sharedTexts) {
    Sheet sheet;
    int line = 0;
    std::size_t bytes = 0;
    for (const pugi::xml_node node : childrenNamed(childNamed(document.document_element(), "sheetData"), "row")) {
        line = std::clamp(node.attribute("r").as_int(line + 1), 1, 1 << 24);
        SheetRow row{line, {}};
        for (const pugi::xml_node cell : childrenNamed(node, "c")) {
            std::size_t column = 0;
            for (const char* letter = cell.attribute("r").value(); *letter >= 'A' && *letter <= 'Z' && column <= 256;
                 ++letter)
                column = 26 * column + (*letter - 'A' + 1);
            if (column > 256) continue;
            if (column > row.cells.size()) row.cells.resize(column - 1);
            row.cells.push_back(cellOf(cell, sharedTexts));
            bytes += row.cells.back().text.size();
            if (bytes > limits::inputBytes) throw InputError("the worksheet is too large");
        }
        bytes += row.cells.size();
        sheet.add(std::move(row));
    }
    return sheet;
}

bool holdsNumbers(const Sheet& sheet) {
    for (const SheetRow& row : sheet.rows)
        for (const SheetCell& cell : row.cells)
            if (Measure::read(cell)) return true;
    return false;
}

Sheet chooseSheet(Archive& archive, const std::string& wanted) {
    const pugi::xml_document workbook = archive.part("xl/workbook.xml");
    if (!workbook.document_element())
        throw InputError("this ZIP archive is no .xlsx workbook; save the sheet as .xlsx or CSV");
    const pugi::xml_document links = archive.part("xl/_rels/workbook.xml.rels");
    const pugi::xml_document texts = archive.part("xl/sharedStrings.xml");
    std::vector<std::string> sharedTexts;
    for (const pugi::xml_node text : childrenNamed(texts.document_element(), "si"))
        sharedTexts.push_back(richText(text));

    const auto entries = childrenNamed(childNamed(workbook.document_element(), "sheets"), "sheet");
    std::vector<std::string> names;
    names.reserve(entries.size());
    for (const pugi::xml_node entry : entries) names.push_back(cited(entry.attribute("name").value()));
    for (const pugi::xml_node entry : entries) {
        const std::string name = entry.attribute("name").value();
        const bool hidden = std::strstr(entry.attribute("state").value(), "idden") != nullptr;
        if (wanted.empty() ? hidden : name != wanted) continue;
        const auto id =
            entry.find_attribute([](pugi::xml_attribute attribute) { return isNamed(attribute.name(), "id"); });
        const std::string target =
            links.document_element().find_child_by_attribute("Id", id.value()).attribute("Target").value();
        Sheet sheet = sheetOf(archive.part(target.starts_with('/') ? target.substr(1) : "xl/" + target), sharedTexts);
        if (!holdsNumbers(sheet)) continue;
        if (wanted.empty() && entries.size() > 1)
            sheet.notes.push_back(
                fmt::format("read the worksheet {} of {}; --sheet chooses another", cited(name), joined(names, ", ")));
        return sheet;
    }
    throw InputError(fmt::format("no worksheet {}holds numbers; it has {}",
                                 wanted.empty() ? "" : "named " + cited(wanted) + " ", joined(names, ", ")));
}

}  // namespace

Sheet readWorkbook(std::string_view bytes, const std::string& file, const std::string& sheetName) {
    try {
        Archive archive(bytes);
        Sheet sheet = chooseSheet(archive, sheetName);
        sheet.file = file;
        return sheet;
    } catch (const InputError& error) {
        throw InputError(file, 0, error.what());
    }
}

}  // namespace dualscope
