#pragma once

#include "support/clock.h"
#include "support/safefile.h"

/// A CSV file that Excel opens as it is: UTF-8 with a byte order mark, and CRLF. It takes the place
/// of an older file only once it is whole. What fails throws InputError.
class CsvFile
{
public:
    explicit CsvFile(const QString &path);

    /// Text that a spreadsheet would take for a formula gets an apostrophe in front.
    CsvFile &text(const QString &text);
    /// An empty cell for none.
    CsvFile &number(std::optional<double> value, int decimals);
    /// ISO 8601 in local time, with its offset.
    CsvFile &time(Utc time);
    void endRow();
    void writeRow(const QStringList &texts);

    /// Returns the number of rows below the headings.
    qint64 commit();

private:
    CsvFile &cell(const QByteArray &bytes);

    SafeFile m_file;
    QByteArray m_row;
    qint64 m_rows = -1;
};
