#include "history/csv.h"

#include "support/numbertext.h"
#include "support/timetext.h"

CsvFile::CsvFile(const QString &path)
    : m_file(path)
{
    m_file.write("\xEF\xBB\xBF");
}

CsvFile &CsvFile::cell(const QByteArray &bytes)
{
    m_row += bytes;
    m_row += ',';
    return *this;
}

CsvFile &CsvFile::text(const QString &text)
{
    QByteArray bytes = text.toUtf8();
    const QString trimmed = text.trimmed();
    if (!trimmed.isEmpty() && QStringView(u"=+-@＝＋－＠").contains(trimmed.front()))
        bytes.prepend('\'');
    // Also for a semicolon or a tab, which is the separator in some countries' Excel.
    const auto needsQuotes = [](char byte) { return QByteArrayView(",;\"\t\r\n").contains(byte); };
    if (std::ranges::any_of(bytes, needsQuotes))
        bytes = '"' + bytes.replace('"', "\"\"") + '"';
    return cell(bytes);
}

CsvFile &CsvFile::number(std::optional<double> value, int decimals)
{
    return cell(value ? numberText(*value, decimals) : QByteArray());
}

CsvFile &CsvFile::time(Utc time)
{
    return cell(isoText(time).toLatin1());
}

void CsvFile::endRow()
{
    m_row.chop(1);
    m_file.write(m_row + "\r\n");
    m_row.resize(0);
    ++m_rows;
}

void CsvFile::writeRow(const QStringList &texts)
{
    for (const QString &cellText : texts)
        text(cellText);
    endRow();
}

qint64 CsvFile::commit()
{
    m_file.commit();
    return m_rows;
}
