#include "solver/formats/file_kind.h"

#include <algorithm>
#include <filesystem>

#include "solver/formats/course_files.h"
#include "solver/formats/data_statements.h"
#include "solver/formats/decoding.h"
#include "solver/formats/foreign_formats.h"
#include "solver/formats/gzip.h"
#include "solver/formats/load_model.h"
#include "solver/model/limits.h"
#include "solver/support/files.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

bool startsWithCountOrStock(const std::string& head) {
    const std::vector<Line> lines = uncommentedLines(head);
    return lines.size() > 2 && numbersOn(lines[0]) == 1 && (numbersOn(lines[1]) == 2 || numbersOn(lines[2]) == 2);
}

bool startsLikeTable(const std::string& head, const std::vector<Line>& lines) {
    const auto loneNumber = [&](std::size_t k) {
        return k < lines.size() && lines[k].text.find_first_not_of("0123456789+-.") == std::string_view::npos;
    };
    if (loneNumber(0) || (loneNumber(1) && !loneNumber(2))) return false;
    const std::string_view first = words(lines[0].text)[0];
    const bool headed =
        std::any_of(first.begin(), first.end(), [](char c) { return static_cast<unsigned char>(c) > '9'; }) &&
        lines.size() > 1 && !loneNumber(1);
    return headed || head.find_first_of(",;\t|") != std::string::npos;
}

}  // namespace

std::string extensionOf(const std::string& path) {
    return lowerCase(std::filesystem::path(unpackedPath(path)).extension().string());
}

std::string stemOf(const std::string& path) { return std::filesystem::path(unpackedPath(path)).stem().string(); }

std::size_t mostBytesOf(const std::string& path) {
    return extensionOf(path) == ".dualscope" ? limits::traceBytes : limits::inputBytes;
}

std::string bytesOf(const std::string& path) {
    std::string bytes = readFile(path, mostBytesOf(path));
    if (isGzip(bytes)) return gunzipped(bytes, path, mostBytesOf(path));
    return bytes;
}

bool isWorkbook(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

FileKind kindOf(const std::string& text, const std::string& path) {
    if (hasModelEnding(path)) return FileKind::Model;
    const std::string extension = extensionOf(path);
    const std::string head = withPlainSpaces(text.substr(0, 65536));
    refuseForeignText(head, path);
    if (extension == ".csv" || extension == ".tsv") return FileKind::Table;
    const std::vector<Line> lines = nonBlankLines(head);
    if (extension == ".json" || (!lines.empty() && lines[0].text.starts_with('{'))) return FileKind::Json;
    if (lines.empty()) return FileKind::Instance;
    if (startsLikeModel(head)) return FileKind::Model;
    if (extension == ".vbp" || dataLanguageOf(head) || !instanceNames(head).empty() || startsWithCountOrStock(head))
        return FileKind::Instance;
    return startsLikeTable(head, lines) ? FileKind::Table : FileKind::Instance;
}

}  // namespace dualscope
