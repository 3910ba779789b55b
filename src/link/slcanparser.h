#pragma once

#include <QCanBusFrame>

/// The Lawicel ASCII form of CAN frames. It has no checksum, so a line counts only if every
/// character is in place. Acknowledgements, timestamps and anything else are passed over.
class SlcanParser
{
public:
    /// The frames completed by these bytes.
    QList<QCanBusFrame> feed(const QByteArray &bytes);

    static QByteArray encode(const QCanBusFrame &frame);

private:
    QByteArray m_line;
};
