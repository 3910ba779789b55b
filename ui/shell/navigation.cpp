#include "ui/shell/navigation.h"

#include "genset/headline.h"
#include "ui/sitedocument.h"
#include "ui/style/canvas.h"
#include "ui/style/shapedtext.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>
#include <QFocusEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QStyledItemDelegate>

namespace {

constexpr int pageKeyRole = Qt::UserRole;
constexpr int pageIconRole = Qt::UserRole + 1;
constexpr double pageRowHeight = 29;
constexpr double gensetRowHeight = 26;

// What stands beside an entry's title.
struct EntrySigns
{
    enum class Lamp { None, Unknown, AtRest, Running };

    Lamp lamp = Lamp::None;
    std::optional<Mark> mark;
    AlarmState state = AlarmState::Acknowledged;
    QString remark;

    bool operator==(const EntrySigns &) const = default;
};

class NavigationList : public QListWidget
{
public:
    using SignsOf = std::function<EntrySigns(int row)>;

    NavigationList(SiteDocument &document, double rowHeight, SignsOf signsOf)
        : m_document(document)
        , m_signsOf(std::move(signsOf))
    {
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setVerticalScrollMode(ScrollPerPixel);
        setUniformItemSizes(true);
        setItemDelegate(new Delegate(*this, scaled(rowHeight)));
        viewport()->setAttribute(Qt::WA_Hover);
        followDesk(this, document.desk(), {}, [this] { repaintChanged(); });
    }

private:
    class Delegate : public QStyledItemDelegate
    {
    public:
        Delegate(NavigationList &list, int height)
            : QStyledItemDelegate(&list)
            , m_list(list)
            , m_height(height)
        {
        }

        QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
        {
            return {0, m_height};
        }

        void paint(QPainter *painter, const QStyleOptionViewItem &option,
                   const QModelIndex &index) const override
        {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            m_list.paintRow(*painter, option, index);
            painter->restore();
        }

    private:
        NavigationList &m_list;
        int m_height;
    };

    // Not the view's own, which would take the first row and so open its page.
    void focusInEvent(QFocusEvent *event) override
    {
        m_showsFocus =
            event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
        QAbstractScrollArea::focusInEvent(event); // NOLINT(bugprone-parent-virtual-call)
        viewport()->update();
    }

    void focusOutEvent(QFocusEvent *event) override
    {
        m_showsFocus = false;
        QListWidget::focusOutEvent(event);
        viewport()->update();
    }

    void paintEvent(QPaintEvent *event) override
    {
        QListWidget::paintEvent(event);
        if (!m_showsFocus)
            return;
        QPainter painter(viewport());
        painter.setPen(m_theme.accent);
        painter.drawRect(viewport()->rect().adjusted(scaled(3), 0, -2, -1));
    }

    void repaintChanged()
    {
        m_painted.removeIf([this](const QHash<int, EntrySigns>::iterator &row) {
            const QRect place = visualItemRect(item(row.key()));
            if (!place.intersects(viewport()->rect()))
                return true;
            if (const EntrySigns signs = m_signsOf(row.key());
                std::exchange(row.value(), signs) != signs)
                viewport()->update(place);
            return false;
        });
    }

    void paintRow(QPainter &painter, const QStyleOptionViewItem &option, const QModelIndex &index)
    {
        // A flashing badge repaints only itself, so only repaintChanged takes new signs.
        if (!m_painted.contains(index.row()))
            m_painted[index.row()] = m_signsOf(index.row());
        const EntrySigns signs = m_painted[index.row()];
        const QRectF row = option.rect.adjusted(scaled(7), 1, -scaled(3), -1);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        if (isSelected || option.state.testFlag(QStyle::State_MouseOver)) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(isSelected ? m_theme.band : m_theme.card);
            painter.drawRoundedRect(row, scaled(5), scaled(5));
        }
        const auto square = [&](double centre, double design) {
            const double side = scaled(design);
            return QRectF(centre - side / 2, row.center().y() - side / 2, side, side);
        };
        const bool isPage = signs.lamp == EntrySigns::Lamp::None;
        if (isPage) {
            drawIcon(painter, square(row.left() + scaled(16), 18),
                     Icon(index.data(pageIconRole).toInt()),
                     isSelected ? m_theme.accent : m_theme.muted);
        } else {
            paintLamp(painter, square(row.left() + scaled(12), 8), signs.lamp);
        }
        if (signs.mark)
            drawBadge(painter, square(row.right() - scaled(12), 14), *signs.mark, signs.state);

        QFont font = option.font;
        font.setPixelSize(scaled(isPage ? 14 : TypeSize::body));
        const QRectF words =
            row.adjusted(scaled(isPage ? 35 : 23), 0, -scaled(signs.mark || !isPage ? 22 : 8), 0);
        painter.setPen(m_theme.accent);
        ShapedText::of(signs.remark, font)
            .draw(painter, words.adjusted(0, 0, -scaled(3), 0), Qt::AlignRight);
        painter.setPen(m_theme.text);
        const QString name =
            m_document.shortNames().fitted(index.data().toString(), font, words.width());
        ShapedText::of(name, font).draw(painter, words, Qt::AlignLeft);
    }

    void paintLamp(QPainter &painter, const QRectF &rect, EntrySigns::Lamp lamp) const
    {
        const bool isRunning = lamp == EntrySigns::Lamp::Running;
        painter.setPen(QPen(isRunning ? m_theme.accent : m_theme.muted, rect.width() / 7));
        painter.setBrush(isRunning ? QBrush(m_theme.accent) : Qt::NoBrush);
        if (lamp == EntrySigns::Lamp::Unknown)
            painter.drawLine(
                QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
        else
            painter.drawEllipse(rect);
    }

    const SiteDocument &m_document;
    const Theme m_theme = Theme::sidebar(Theme::current().isDark);
    SignsOf m_signsOf;
    QHash<int, EntrySigns> m_painted;
    bool m_showsFocus = false;
};

EntrySigns signsOfPage(const SiteDocument &document, const QString &key)
{
    EntrySigns signs;
    if (key == "commissioning" && document.hasRunningTool())
        signs.remark = "•••";
    return signs;
}

EntrySigns signsOfGenset(const Desk &desk, const Genset &genset)
{
    using enum EntrySigns::Lamp;
    const EngineState state = genset.state();
    EntrySigns signs{state == EngineState::Unknown ? Unknown : isAtSpeed(state) ? Running : AtRest};
    if (const Alarm *alarm = worstAlarm(desk.alarms(), genset.id())) {
        signs.mark = markOf(*alarm);
        signs.state = alarm->life.state();
    } else if (hasStaleState(genset)) {
        signs.mark = Mark::Blind;
    }
    return signs;
}

} // namespace

Navigation::Navigation(SiteDocument &document, const QList<Page> &pages)
    : m_pages(new NavigationList(
          document, pageRowHeight,
          [&document, pages](int row) { return signsOfPage(document, pages[row].key); }))
    , m_gensets(new NavigationList(document, gensetRowHeight, [&desk = document.desk()](int row) {
        return signsOfGenset(desk, *desk.gensets()[row]);
    }))
{
    m_pages->setObjectName("pages");
    m_pages->setAccessibleName(Tr::tr("Navigation"));
    m_pages->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pages->setFixedHeight(scaled(pageRowHeight) * int(pages.size()));
    for (const Page &page : pages) {
        auto *item = new QListWidgetItem(page.title, m_pages);
        item->setData(pageKeyRole, page.key);
        item->setData(pageIconRole, int(page.icon));
    }
    m_gensets->setObjectName("gensets");
    m_gensets->setAccessibleName(Tr::tr("Gensets"));
    m_gensets->setMinimumHeight(scaled(gensetRowHeight));
    for (const Genset *genset : document.desk().gensets()) {
        auto *item = new QListWidgetItem(genset->name(), m_gensets);
        item->setData(pageKeyRole, "genset:" + genset->id());
        item->setToolTip(plainToolTip(genset->name()));
    }

    QLineEdit *searchBox = createSearchBox();
    searchBox->setObjectName("gensetSearch");
    searchBox->setPlaceholderText(Tr::tr("Find a genset"));
    searchBox->setAccessibleName(Tr::tr("Find a genset"));
    const Theme theme = Theme::sidebar(Theme::current().isDark);
    // A colour in the style sheet would make the placeholder too faint.
    QPalette colours = searchBox->palette();
    colours.setColor(QPalette::Text, theme.text);
    colours.setColor(QPalette::PlaceholderText, theme.muted);
    colours.setColor(QPalette::Highlight, theme.band);
    colours.setColor(QPalette::HighlightedText, theme.text);
    searchBox->setPalette(colours);
    searchBox->addAction(iconOf(Icon::Search, theme.muted), QLineEdit::LeadingPosition);
    auto *searchRow = new QHBoxLayout;
    searchRow->setContentsMargins(scaled(8), scaled(8), scaled(4), scaled(5));
    searchRow->addWidget(searchBox);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_pages);
    layout->addLayout(searchRow);
    layout->addWidget(m_gensets, 1);
    if (m_gensets->count() == 0) {
        searchBox->hide();
        m_gensets->setFocusPolicy(Qt::NoFocus);
    }
    setFocusProxy(m_pages);

    for (const auto &[list, other] : {std::pair(m_pages, m_gensets), {m_gensets, m_pages}}) {
        connect(list, &QListWidget::currentItemChanged, this,
                [this, unchosen = other](const QListWidgetItem *item) {
                    if (!item)
                        return;
                    unchosen->selectionModel()->clear();
                    m_current = item->data(pageKeyRole).toString();
                    emit chosen(m_current);
                });
    }
    connect(searchBox, &QLineEdit::textChanged, this, &Navigation::search);
    connect(searchBox, &QLineEdit::returnPressed, this,
            [this] { goTo(keys().value(m_pages->count(), m_current)); });
}

void Navigation::search(const QString &text)
{
    const QStringList words = text.split(' ', Qt::SkipEmptyParts);
    for (int row = 0; row < m_gensets->count(); ++row) {
        const QListWidgetItem *item = m_gensets->item(row);
        const QStringList own = item->text().split(' ');
        // One letter is in nearly every name, and so has to be a word of it.
        m_gensets->setRowHidden(row, !std::ranges::all_of(words, [&](const QString &word) {
                                    return words.size() > 1 && word.size() == 1
                                                   && word[0].isLower() != word[0].isUpper()
                                               ? own.contains(word, Qt::CaseInsensitive)
                                               : item->text().contains(word, Qt::CaseInsensitive);
                                }));
    }
}

QStringList Navigation::keys() const
{
    QStringList keys;
    for (const QListWidget *list : {m_pages, m_gensets}) {
        for (int row = 0; row < list->count(); ++row) {
            if (!list->isRowHidden(row))
                keys << list->item(row)->data(pageKeyRole).toString();
        }
    }
    return keys;
}

void Navigation::goTo(const QString &key)
{
    for (QListWidget *list : {m_pages, m_gensets}) {
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->data(pageKeyRole) == key) {
                list->setCurrentRow(row);
                return;
            }
        }
    }
    m_pages->setCurrentRow(0);
}

void Navigation::step(int by)
{
    const QStringList all = keys();
    goTo(all[(std::max<qsizetype>(0, all.indexOf(m_current)) + by + all.size()) % all.size()]);
}
