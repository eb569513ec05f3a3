import java.util.List;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;

class SpringData {
  static class Author {
    String name;
  }

  static class Book {
    String title;
    int pages;
    Author author;
  }

  interface Books extends JpaRepository<Book, Long> {
    List<Book> findAllByOrderByTitleAsc(); // want: a method name cannot sort without case

    List<Book> findAllByOrderByPages();
  }

  void list(Books books) {
    books.findAll(Sort.by("pages", "title")); // want: use Sort.Order.by("title").ignoreCase()
    books.findAll(PageRequest.of(0, 5, Sort.by(Sort.Order.desc("author.name")))); // want: "author.name" is sorted by case
    books.findAll(Sort.by(Sort.Order.asc("title").ignoreCase()));
  }
}
