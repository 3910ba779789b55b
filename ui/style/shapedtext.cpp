#include "ui/style/shapedtext.h"

#include <QCache>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QPointer>

namespace {

// It ends before the application, which fonts cannot outlive.
class TextCache : public QObject
{
public:
    static TextCache &instance()
    {
        static QPointer<TextCache> cache;
        if (!cache)
            cache = new TextCache;
        return *cache;
    }

    QStringList families;
    QCache<std::pair<QString, int>, ShapedText> texts{2000};
    /// Each finds its typeface once.
    QHash<int, QFont> fonts;

private:
    TextCache()
    {
        qAddPostRoutine([] { delete &instance(); });
    }
};

} // namespace

ShapedText::ShapedText(QString text, const QFont &font)
    : m_text(std::move(text))
    , m_font(font)
{
    m_text.replace('\n', ' ');
}

ShapedText &ShapedText::of(const QString &text, const QFont &font)
{
    TextCache &cache = TextCache::instance();
    if (std::exchange(cache.families, font.families()) != font.families()) {
        cache.texts.clear();
        cache.fonts.clear();
    }
    const int face = 4 * font.pixelSize() + 2 * int(font.bold()) + int(font.italic());
    if (!cache.fonts.contains(face))
        cache.fonts.insert(face, font);
    const std::pair key(text, face);
    if (!cache.texts.contains(key))
        cache.texts.insert(key, new ShapedText(text, cache.fonts[face]));
    return *cache.texts[key];
}

double ShapedText::width()
{
    if (!m_width)
        m_width = QFontMetricsF(m_font).horizontalAdvance(m_text);
    return *m_width;
}

void ShapedText::draw(QPainter &painter, const QRectF &rect, Qt::Alignment alignment)
{
    if (m_text.isEmpty())
        return;
    if (!m_glyphs) {
        m_glyphs.emplace(m_text).setTextFormat(Qt::PlainText);
        m_glyphs->prepare(painter.combinedTransform(), m_font);
    }
    const QSizeF size = m_glyphs->size();
    double left = rect.left();
    if (alignment.testFlag(Qt::AlignRight))
        left = rect.right() - size.width();
    else if (alignment.testFlag(Qt::AlignHCenter))
        left = rect.center().x() - size.width() / 2;
    painter.setFont(m_font);
    painter.drawStaticText(QPointF(left, rect.center().y() - size.height() / 2), *m_glyphs);
}
