#pragma once

#include <QFont>
#include <QStaticText>

#include <optional>

class QPainter;

/// One line of text in one font. Shaping it costs far more than drawing it, so the texts that were
/// last used are kept. For the GUI thread.
class ShapedText
{
public:
    /// Valid until the next call.
    static ShapedText &of(const QString &text, const QFont &font);

    double width();
    /// Centred vertically, and not clipped. It sets the painter's font.
    void draw(QPainter &painter, const QRectF &rect, Qt::Alignment alignment);

private:
    ShapedText(QString text, const QFont &font);

    QString m_text;
    QFont m_font;
    std::optional<double> m_width;
    std::optional<QStaticText> m_glyphs;
};
