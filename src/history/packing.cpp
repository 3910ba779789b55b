#include "history/packing.h"

#include "history/historyerror.h"
#include "support/tr.h"

QByteArray Packing::pack(const QList<qint64> &numbers, bool mayCompress)
{
    QByteArray plain;
    for (const qint64 number : numbers) {
        quint64 rest = quint64(number) << 1 ^ quint64(number >> 63);
        for (; rest >= 0x80; rest >>= 7)
            plain += char(rest | 0x80);
        plain += char(rest);
    }
    constexpr int smallestWorthTrying = 32;
    if (mayCompress && plain.size() >= smallestWorthTrying) {
        if (const QByteArray compressed = qCompress(plain); compressed.size() < plain.size())
            return '\1' + compressed;
    }
    return '\0' + plain;
}

QList<qint64> Packing::unpack(const QByteArray &blob)
{
    const bool isCompressed = blob.startsWith('\1');
    // The length comes first, and a damaged one must not be allocated.
    if (isCompressed ? blob.size() < 6 || blob[1] != 0 : !blob.startsWith('\0'))
        failDamaged();
    const QByteArray plain = isCompressed ? qUncompress(blob.sliced(1)) : blob.sliced(1);
    QList<qint64> numbers;
    numbers.reserve(plain.size());
    quint64 number = 0;
    int shift = 0;
    for (const char byte : plain) {
        if (shift > 56)
            failDamaged();
        number |= quint64(byte & 0x7F) << shift;
        shift += 7;
        if ((byte & 0x80) == 0) {
            numbers << qint64(number >> 1 ^ (0 - (number & 1)));
            number = 0;
            shift = 0;
        }
    }
    if (shift != 0 || (isCompressed && plain.isEmpty()))
        failDamaged();
    return numbers;
}

void Packing::failDamaged()
{
    throw HistoryError(HistoryError::Cause::Damaged, Tr::tr("The history file is damaged."));
}
